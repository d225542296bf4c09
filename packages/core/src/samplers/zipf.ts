// Zipf counts, by rejection from the floor of a Pareto variate (Devroye, "Non-Uniform Random Variate Generation",
// 1986, X.6). A trial takes two uniforms. The test loses its digits for counts past 1e13.
import { pow } from '@samestream/math/internal';
import { castToInt64, TWO_TO_63 } from '@samestream/runtime/internal';

export class ZipfTrial {
  private a = NaN;
  /** 2^(a − 1). */
  peak = NaN;
  /** The uniform whose proposal is 2^63. */
  cutoff = NaN;

  prepare(a: number): void {
    if (a === this.a) return;
    this.a = a;
    this.peak = pow(2, a - 1);
    this.cutoff = pow(TWO_TO_63, 1 - a);
  }

  /** The count that `u` proposes, if `v` accepts it, and otherwise 0. */
  judge(u: number, v: number): number {
    const power = this.a - 1;
    const count = Math.floor(pow(u, -1 / power));
    if (count > TWO_TO_63 || count < 1) return 0;
    const step = count === 1 ? this.peak : pow(1 + 1 / count, power);
    return (v * count * (step - 1)) / (this.peak - 1) <= step / this.peak ? castToInt64(count) : 0;
  }
}
