// Counts of each colour in a sample without replacement. Both methods draw the complement of a sample of more than half.
import { type CommonTable, type Counts, maskedWord, putCount } from '@samestream/core/internal';
import { type Source, subtract, type Whole } from '@samestream/runtime/internal';

export interface Urn {
  readonly colors: readonly Whole[];
  readonly total: Whole;
  readonly nsample: Whole;
}

/** Fills rows of `out`. `row` writes the counts of a sample of the size that it is given. */
function fillRows(out: Counts, { colors, total, nsample }: Urn, row: (counts: Whole[], size: Whole) => void): void {
  const rest = subtract(total, nsample);
  const flipped = nsample > rest;
  const counts = colors.map((): Whole => 0);
  for (let start = 0; start < out.length; start += colors.length) {
    row(counts, flipped ? rest : nsample);
    for (let i = 0; i < colors.length; i++) {
      putCount(out, start + i, flipped ? subtract(colors[i], counts[i]) : counts[i]);
      counts[i] = 0;
    }
  }
}

/** One hypergeometric for each colour against all the later ones, until the sample is complete. */
export function byMarginals(
  source: Source,
  out: Counts,
  urn: Urn,
  hypergeometric: CommonTable['hypergeometric'],
): void {
  const { colors } = urn;
  fillRows(out, urn, (counts, size) => {
    let later = urn.total;
    let wanted = size;
    for (let i = 0; i < colors.length - 1 && wanted > 0; i++) {
      later = subtract(later, colors[i]);
      counts[i] = hypergeometric.draw(source, colors[i], later, wanted);
      wanted = subtract(wanted, counts[i]);
    }
    counts[colors.length - 1] = wanted;
  });
}

/** A partial shuffle of the items themselves, one masked integer each. The order carries over from row to row. */
export function byCount(source: Source, out: Counts, urn: Urn, items: Uint32Array): void {
  let filled = 0;
  urn.colors.forEach((count, color) => {
    items.fill(color, filled, filled + Number(count));
    filled += Number(count);
  });
  fillRows(out, urn, (counts, size) => {
    for (let i = 0; i < size; i++) {
      const j = i + maskedWord(source, items.length - 1 - i);
      const color = items[j];
      items[j] = items[i];
      items[i] = color;
      counts[color] = Number(counts[color]) + 1;
    }
  });
}
