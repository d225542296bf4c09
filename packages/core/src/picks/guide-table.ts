/** The number of entries of an ascending list that are at most u. */
export function countUpTo(sums: Float64Array, u: number, low = 0, high = sums.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sums[middle] <= u) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** {@link countUpTo} for many u in [0, 1), started from a table of equal slices (Chen and Asau 1974). */
export class GuideTable {
  /** A power of two, so that u·slices is exact. */
  private readonly slices: number;
  private readonly starts: Int32Array;

  constructor(private readonly sums: Float64Array) {
    this.slices = 1 << Math.min(16, 36 - Math.clz32(sums.length));
    this.starts = new Int32Array(this.slices + 1);
    for (let slice = 0, count = 0; slice <= this.slices; slice++) {
      while (count < sums.length && sums[count] <= slice / this.slices) count++;
      this.starts[slice] = count;
    }
  }

  countUpTo(u: number): number {
    const slice = (u * this.slices) | 0;
    const low = this.starts[slice];
    const high = this.starts[slice + 1];
    return low === high ? low : countUpTo(this.sums, u, low, high);
  }
}
