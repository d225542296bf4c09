// Binomial counts with a mean of at most 30, by walking up from zero: BINV of Kachitvichyanukul and Schmeiser,
// "Binomial random variate generation" (1988). One uniform, and another whenever the walk runs off its far end.
import { noAnswer } from '../errors.js';
import { add, type Whole } from '../math/whole.js';
import type { Source } from '../stream/source.js';
import { GuideTable } from './guide-table.js';

const MAX_WALKS = 1e6;

/** Far more than the rounding that separates a running sum from the walk's running difference. */
const DOUBT = 1e-12;

export class BinomialInversion {
  private n: Whole = -1;
  private p = NaN;
  private first = NaN;
  private last = NaN;

  constructor(private readonly zeroMass: (n: number, p: number) => number) {}

  prepare(n: Whole, p: number): this {
    if (n !== this.n || p !== this.p) {
      const trials = Number(n);
      const mean = trials * p;
      this.n = n;
      this.p = p;
      this.first = this.zeroMass(trials, p);
      this.last = Math.trunc(Math.min(trials, mean + 10 * Math.sqrt(mean * (1 - p) + 1)));
    }
    return this;
  }

  draw(source: Source, u = source.double()): number {
    for (let walks = 0; walks < MAX_WALKS; walks++, u = source.double()) {
      let mass = this.first;
      let count = 0;
      while (u > mass && ++count <= this.last) {
        u -= mass;
        mass = this.massOf(count, mass);
      }
      if (!(count > this.last)) return count;
    }
    throw noAnswer('Generator.binomial of numpy-2.4 or later');
  }

  /** Looks each uniform up among the running sums, and walks only when it lies too near one of them. */
  fill(source: Source, out: Float64Array): void {
    const sums = new Float64Array(this.last + 1);
    for (let count = 0, mass = this.first, sum = 0; count <= this.last; mass = this.massOf(++count, mass)) {
      sum += mass;
      sums[count] = sum;
    }
    const guide = new GuideTable(sums);
    const edges = Float64Array.of(-1, ...sums, -1);
    for (let i = 0; i < out.length; i++) {
      const u = source.double();
      const count = guide.countUpTo(u);
      out[i] = u > edges[count] + DOUBT && u < edges[count + 1] - DOUBT ? count : this.draw(source, u);
    }
  }

  private massOf(count: number, previous: number): number {
    return (Number(add(this.n, 1 - count)) * this.p * previous) / (count * (1 - this.p));
  }
}
