// Probabilities, checked and tabulated: what `p`, `weights` and a Weights all become.
import { failure, invalid, isNdArray, typeName } from '@samestream/runtime/internal';
import { compensatedSum, readValues, withDimensions } from '../call/parameters.js';
import { RULES } from '../call/rules.js';
import { GuideTable } from './guide-table.js';
import { pairwiseSum } from './pairwise-sum.js';

/** One list of probabilities, or a matrix with a list in each row. */
export class Chances {
  /** The running sums of each row, scaled to end at 1. */
  readonly sums: Float64Array;
  /** The least number of items with a chance that any row has. */
  possible = Infinity;
  guide: GuideTable | undefined = undefined;
  /** Marks the items of the sample that is being drawn. */
  taken: Uint8Array | undefined = undefined;

  /** `check` is given the plain sum of each row, and where the row starts. */
  constructor(
    readonly p: Float64Array,
    readonly length: number,
    /** Absent for a flat list. */
    readonly rows: number | undefined,
    check?: (total: number, start: number) => void,
  ) {
    const sums = new Float64Array(p.length);
    for (let row = 0; row < (rows ?? 1); row++) {
      const [start, end] = [row * length, (row + 1) * length];
      let total = 0;
      let possible = 0;
      for (let i = start; i < end; i++) {
        total += p[i];
        sums[i] = total;
        if (p[i] > 0) possible++;
      }
      check?.(total, start);
      for (let i = start; i < end; i++) sums[i] /= total;
      this.possible = Math.min(this.possible, possible);
    }
    this.sums = sums;
  }

  /** Makes a guide table, if so many picks repay one. */
  expect(picks: number): void {
    if (this.rows === undefined) this.guide ??= guideFor(this.sums, picks);
  }
}

export function guideFor(sums: Float64Array, picks: number): GuideTable | undefined {
  return picks > 64 + sums.length / 16 ? new GuideTable(sums) : undefined;
}

const WEIGHT = /* @__PURE__ */ (() => ({ ...RULES.weight, text: 'be finite and not negative' }))();

interface Rows {
  readonly data: Float64Array;
  readonly length: number;
  readonly rows: number | undefined;
  /** Whether they were held in single precision, in which NumPy would go on to work. */
  readonly single: boolean;
}

function readRows(method: string, name: 'p' | 'weights', given: unknown, byRows: boolean): Rows {
  const values = readValues(method, name, name === 'p' ? RULES.weight : WEIGHT, given);
  const { data, shape } = withDimensions(method, name, values, byRows && values.shape.length > 1 ? 2 : 1, given);
  const single = typeName(isNdArray(given) ? given.data : given) === 'Float32Array';
  return { data: data as Float64Array, length: shape[shape.length - 1], rows: shape.at(-2), single };
}

function sumOf(name: string, rows: number | undefined, row: number): string {
  return `the sum of ${rows === undefined ? '' : `row ${row} of `}${name}`;
}

/** `checkLength` is called before the sums are judged. */
export function fromProbabilities(
  method: string,
  given: unknown,
  byRows: boolean,
  checkLength: (length: number) => void,
): Chances {
  const { data, length, rows, single } = readRows(method, 'p', given, byRows);
  checkLength(length);
  // The square root of the precision.
  const tolerance = single ? 0.0003452669770922512 : 1.4901161193847656e-8;
  return new Chances(data, length, rows, (total, start) => {
    // The plain sum lies this near to the compensated one, by which NumPy judges.
    if (Math.abs(total - 1) + (length + 4) * Number.EPSILON <= tolerance) return;
    const sum = compensatedSum(data.subarray(start, start + length));
    if (Math.abs(sum - 1) <= tolerance) return;
    const message = `${sumOf('p', rows, start / length || 0)} must be 1, got ${sum}; pass them as weights to have them scaled`;
    throw failure('ERR_OUT_OF_RANGE', method, message);
  });
}

/** As `weights / weights.sum()` in NumPy. */
export function fromWeights(method: string, given: unknown, byRows: boolean): Chances {
  const { data, length, rows, single } = readRows(method, 'weights', given, byRows);
  const p = new Float64Array(data.length);
  for (let row = 0; row < (rows ?? 1); row++) {
    const sum = pairwiseSum(data, row * length, length, single);
    if (!(sum > 0 && sum < Infinity)) {
      throw invalid('ERR_OUT_OF_RANGE', method, sumOf('weights', rows, row), 'be positive and finite', sum);
    }
    for (let i = row * length, end = i + length; i < end; i++)
      p[i] = single ? Math.fround(data[i] / sum) : data[i] / sum;
  }
  return new Chances(p, length, rows);
}
