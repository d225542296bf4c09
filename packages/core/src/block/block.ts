// A bulk call makes its values a block at a time, in columns of the shared memory, and copies each block out once.

import { BLOCK, memory, type Source } from '@samestream/runtime/internal';
import { allWithin, setLinear } from './arithmetic.js';

/** Below this many values, setting up a block costs more than it saves. */
export const WORTH_A_BLOCK = 12;

export class Block {
  /** How many values to make now: at most BLOCK. */
  count = 0;
  /** Whether the law's bulk form has declined these steady parameters. */
  declined = false;
  private readonly columns = memory().columns;
  private taken = 0;
  private kept = 0;

  constructor(
    readonly source: Source,
    /** How many values the whole call makes, which says whether a table is worth building. */
    readonly total: number,
    /** Whether each parameter has one value throughout the call. */
    readonly steady: boolean,
    /** Whether counts will become bigints. If not, a fill must refuse those past 2^53. */
    readonly big = false,
  ) {}

  /** A column to use until the next block. Successive ones lie side by side. */
  spare(): Float64Array {
    return this.columns[this.taken++];
  }

  /** A column to use for the whole call, taken before the first block. */
  keep(): Float64Array {
    return this.columns[this.kept++];
  }

  /** A spare column of one value. */
  constant(value: number): Float64Array {
    return repeat(this.spare(), value, this.count);
  }

  /** A spare column with the values of another. */
  copy(x: Float64Array): Float64Array {
    return setLinear(this.spare(), 1, x, this.count);
  }

  /** Starts the block at `start`, if there is one. */
  begin(start: number): boolean {
    this.count = Math.min(BLOCK, this.total - start);
    this.taken = this.kept;
    return this.count > 0;
  }

  /** Whether every value of a parameter lies in a closed interval. NaN does not. */
  within(parameter: Float64Array, min: number, max: number): boolean {
    return parameter[0] >= min && parameter[0] <= max && (this.steady || allWithin(parameter, min, max, this.count));
  }

  /** Copies a finished column to its place in a result. */
  deliver(x: Float64Array, out: Float64Array | Float32Array, start: number): void {
    out.set(this.count === BLOCK ? x : x.subarray(0, this.count), start);
  }
}

export function repeat(x: Float64Array, value: number, count: number): Float64Array {
  if (count > 50) return x.fill(value, 0, count);
  for (let i = 0; i < count; i++) x[i] = value;
  return x;
}

/** Scratch for the places in a block that need another pass. Any fill may overwrite it. */
export const PLACES: Int32Array = /* @__PURE__ */ new Int32Array(BLOCK);
