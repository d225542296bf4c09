// Zipf counts, by rejection from the floor of a Pareto variate (Devroye, "Non-Uniform Random Variate Generation",
// 1986, X.6). A trial takes two uniforms. The test loses its digits for counts past 1e13.

import { pow, powAll } from '@samestream/math/internal';
import { BLOCK, castToInt64, TWO_TO_63 } from '@samestream/runtime/internal';
import { allWithin, negateAll, setLinear } from '../block/arithmetic.js';
import { type Block, PLACES } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import { asNumber, MAX_NUMBER } from '../integers/counts.js';

/** A uniform whose product with the peak is above this proposes 1, which is always accepted. */
const SURELY_ONE = 1.000000001;

export class ZipfTrial {
  private a = NaN;
  /** 2^(a − 1). */
  peak = NaN;
  /** The uniform whose proposal is 2^63. */
  cutoff = NaN;

  prepare(a: number): void {
    if (a !== this.a) this.adopt(a, pow(2, a - 1), pow(TWO_TO_63, 1 - a));
  }

  private adopt(a: number, peak: number, cutoff: number): void {
    this.a = a;
    this.peak = peak;
    this.cutoff = cutoff;
  }

  /** A uniform mapped onto the interval from `floor` to 1. */
  lifted(u: number, floor: number): number {
    return u * floor + (1 - u);
  }

  /** The count that `u` proposes, if `v` accepts it, and otherwise 0. */
  judge(u: number, v: number): number {
    const power = this.a - 1;
    if (u * this.peak > SURELY_ONE && u < 1) return 1;
    const count = Math.floor(pow(u, -1 / power));
    return this.verdict(v, count, pow(1 + 1 / count, power));
  }

  private verdict(v: number, count: number, step: number): number {
    if (count > TWO_TO_63 || count < 1) return 0;
    return (v * count * (step - 1)) / (this.peak - 1) <= step / this.peak ? castToInt64(count) : 0;
  }

  /** A trial's u is its first uniform, lifted above the cutoff if `truncated`, and otherwise above 0. */
  fill(block: Block, x: Float64Array, a: Float64Array, truncated: boolean): boolean {
    const { source, count } = block;
    if (!block.within(a, 1.001, 1000)) return false;
    if (block.steady) this.fillSteady(block, x, a[0], truncated);
    else {
      const [peaks, cutoffs] = [block.constant(2), block.constant(TWO_TO_63)];
      const powers = setLinear(block.spare(), 1, a, count, -1);
      powAll(peaks, powers, count);
      negateAll(powers, count);
      if (truncated) powAll(cutoffs, powers, count);
      for (let i = 0; i < count; i += Number(x[i] !== 0)) {
        this.adopt(a[i], peaks[i], cutoffs[i]);
        const first = source.double();
        x[i] = this.judge(this.lifted(first, truncated ? cutoffs[i] : 0), source.double());
      }
    }
    if (!block.big && !allWithin(x, 1, MAX_NUMBER, count)) x.subarray(0, count).forEach(asNumber);
    return true;
  }

  /** Only the trials that may propose more than 1 take powers. */
  private fillSteady(block: Block, x: Float64Array, a: number, truncated: boolean): void {
    this.prepare(a);
    const floor = truncated ? this.cutoff : 0;
    const [pairs, counts, steps] = [block.spare(), block.spare(), block.spare()];
    const [roots, powers] = [block.constant(-1 / (a - 1)), block.constant(a - 1)];
    for (let done = 0; done < block.count; ) {
      const end = Math.min(BLOCK, 2 * (block.count - done));
      uniforms(block.source, pairs, end);
      let others = 0;
      for (let i = 0; i < end; i += 2) {
        const u = this.lifted(pairs[i], floor);
        pairs[i] = 1;
        PLACES[others] = i;
        counts[others] = u;
        others += Number(u * this.peak <= SURELY_ONE) | Number(u >= 1);
      }
      powAll(counts, roots, others);
      for (let j = 0; j < others; j++) steps[j] = 1 + 1 / Math.floor(counts[j]);
      powAll(steps, powers, others);
      for (let j = 0; j < others; j++)
        pairs[PLACES[j]] = this.verdict(pairs[PLACES[j] + 1], Math.floor(counts[j]), steps[j]);
      for (let i = 0; i < end; i += 2) {
        x[done] = pairs[i];
        done += Number(pairs[i] !== 0);
      }
    }
  }
}
