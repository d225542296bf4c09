// A histogram in text. It needs the range before it can count, so it looks at the values twice and keeps none.
import type { Values } from './batches.js';
import { cellWriter, type Descr } from './formats/cells.js';
import { textCell } from './formats/text.js';

const BAR_WIDTH = 50;
const DEFAULT_BINS = 20;
/** Unless told how many bins to use, integers in a range up to this get one each. */
const MOST_INTEGERS = 40;

type Row = [label: string, count: number];

/** Equal bins between edges. As in `np.histogram`, each holds its lower edge and the last holds both. */
class Bins {
  readonly counts: number[];

  constructor(
    private readonly edges: number[],
    private readonly label: (bin: number) => string,
  ) {
    this.counts = edges.slice(1).map(() => 0);
  }

  add(value: number): void {
    let [low, high] = [0, this.counts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (value >= this.edges[middle]) low = middle;
      else high = middle - 1;
    }
    this.counts[low]++;
  }

  rows(): Row[] {
    return this.counts.map((count, bin) => [this.label(bin), count]);
  }
}

function integerBins(least: number, most: number, wanted: number): Bins {
  const width = Math.ceil((most - least + 1) / wanted);
  const edges = Array.from({ length: Math.ceil((most - least + 1) / width) + 1 }, (_, i) => least + i * width);
  return new Bins(edges, (bin) => `${edges[bin]}${width > 1 ? ` to ${edges[bin + 1] - 1}` : ''}`);
}

function realBins(least: number, most: number, wanted: number): Bins {
  const count = least === most ? 1 : wanted;
  const width = most / count - least / count;
  const edges = Array.from({ length: count + 1 }, (_, i) => (i < count ? least + i * width : most));
  // Enough digits to tell neighbouring edges apart.
  const digits = Math.min(17, 3 + Math.floor(Math.log10(Math.max(-least, most) / width || 1)));
  const shown = edges.map((edge) => String(Number(edge.toPrecision(digits))));
  const widest = Math.max(...shown.map(({ length }) => length));
  return new Bins(edges, (bin) => `${shown[bin]} to ${shown[bin + 1].padStart(widest)}`);
}

export class Histogram {
  private readonly numeric: boolean;
  private least = Infinity;
  private most = -Infinity;
  private bins?: Bins;
  /** Counts of what has no place on an axis: text, booleans, NaN and infinities. */
  private readonly others = new Map<unknown, number>();

  constructor(
    private readonly descr: Descr,
    private readonly wanted?: number,
  ) {
    this.numeric = /^.[fiu]/.test(descr);
  }

  /** The first look. */
  measure(values: Values): void {
    for (let i = 0; this.numeric && i < values.length; i++) {
      const value = Number(values[i]);
      if (!Number.isFinite(value)) continue;
      this.least = Math.min(this.least, value);
      this.most = Math.max(this.most, value);
    }
  }

  /** The second look. */
  count(values: Values): void {
    for (let i = 0; i < values.length; i++) {
      const value = this.numeric ? Number(values[i]) : values[i];
      if (this.numeric && Number.isFinite(value)) {
        this.bins ??= this.makeBins();
        this.bins.add(value as number);
      } else this.others.set(value, (this.others.get(value) ?? 0) + 1);
    }
  }

  private makeBins(): Bins {
    const { least, most, wanted } = this;
    if (this.descr[1] === 'f' || ![least, most].every(Number.isSafeInteger))
      return realBins(least, most, wanted ?? DEFAULT_BINS);
    return integerBins(least, most, wanted ?? (most - least < MOST_INTEGERS ? MOST_INTEGERS : DEFAULT_BINS));
  }

  lines(): string[] {
    const cell = cellWriter(this.descr, textCell);
    const others = [...this.others].map(([value, count]): Row => [cell(value), count]).sort((a, b) => b[1] - a[1]);
    const rest = others.splice(this.wanted ?? MOST_INTEGERS);
    if (rest.length > 0) others.push([`(${rest.length} more)`, rest.reduce((sum, [, count]) => sum + count, 0)]);
    const rows = [...(this.bins?.rows() ?? []), ...others];
    const labelWidth = Math.max(...rows.map(([label]) => label.length));
    const highest = Math.max(...rows.map(([, count]) => count));
    return rows.map(([label, count]) => {
      const bar = '█'.repeat(Math.ceil((BAR_WIDTH * count) / highest));
      return `${label.padStart(labelWidth)}  ${String(count).padStart(String(highest).length)} ${bar}`.trimEnd();
    });
  }
}
