// Counts of each colour in a sample without replacement. Both methods draw the complement of a sample of more than half.
import { attempt, type Counts, putCount, RULES, readValues, withDimensions } from '@samestream/core/internal';
import {
  allocate,
  INT64_MAX,
  invalid,
  MAX_ELEMENTS,
  makeOutput,
  narrowed,
  readCall,
  readIntegerDtype,
  readWord,
  type Source,
  subtract,
  type Whole,
} from '@samestream/runtime/internal';
import type { HypergeometricSampler } from '../laws/hypergeometric.js';

interface Urn {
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
function byMarginals(source: Source, out: Counts, urn: Urn, hypergeometric: HypergeometricSampler): void {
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
function byCount(source: Source, out: Counts, urn: Urn, items: Uint32Array): void {
  let filled = 0;
  urn.colors.forEach((count, color) => {
    items.fill(color, filled, filled + Number(count));
    filled += Number(count);
  });
  fillRows(out, urn, (counts, size) => {
    // A rejected word swaps an item with itself, so that it costs no branch.
    for (let i = 0; i < size; ) {
      const span = items.length - 1 - i;
      const offset = (source.int32() & (-1 >>> Math.clz32(span))) >>> 0;
      const accepted = Number(offset <= span);
      const j = i + Math.imul(offset, accepted);
      const color = items[j];
      items[j] = items[i];
      items[i] = color;
      (counts as number[])[color] += accepted;
      i += accepted;
    }
  });
}

export function multivariateHypergeometric(
  args: unknown[],
  table: { hypergeometric: HypergeometricSampler },
  source: Source,
): unknown {
  const call = readCall('multivariateHypergeometric', args, ['colors', 'nsample'], ['size', 'method', 'dtype']);
  const { method, values, options } = call;
  const read = (name: string, dimensions: number, given: unknown): Whole[] =>
    Array.from<Whole>(
      withDimensions(method, name, readValues(method, name, RULES.count, given), dimensions, given).data,
    );
  const counting = readWord(method, 'method', options.method, ['marginals', 'count']) === 'count';
  const colors = read('colors', 1, values[0]);
  const [nsample] = read('nsample', 0, values[1]);

  const total = narrowed(colors.reduce((sum: bigint, count) => sum + BigInt(count), 0n));
  if (total > INT64_MAX) throw invalid('ERR_OUT_OF_RANGE', method, 'the sum of colors', 'be at most 2^63 - 1', total);
  if (nsample > total)
    throw invalid('ERR_OUT_OF_RANGE', method, 'nsample', `be at most the sum of colors, ${total}`, nsample);
  if (counting && total > MAX_ELEMENTS) {
    throw invalid('ERR_TOO_LARGE', method, 'the sum of colors', `be at most ${MAX_ELEMENTS} for method 'count'`, total);
  }

  const { data, result } = makeOutput(call, readIntegerDtype(call), [...(call.size ?? []), colors.length]);
  const urn = { colors, total, nsample };
  attempt(source, call, () => {
    if (counting) byCount(source, data as Counts, urn, allocate(method, Uint32Array, [Number(total)]));
    else byMarginals(source, data as Counts, urn, table.hypergeometric);
  });
  return result();
}
