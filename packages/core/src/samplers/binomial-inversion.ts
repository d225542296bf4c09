// Binomial counts with a mean of at most 30, by walking up from zero: BINV of Kachitvichyanukul and Schmeiser,
// "Binomial random variate generation" (1988). One uniform, and another whenever the walk runs off its far end.

import type { Source } from '@samestream/runtime/internal';
import { add, noAnswer, patience, type Whole } from '@samestream/runtime/internal';
import { GuideTable } from '../picks/guide-table.js';
import { someUniforms } from './trials.js';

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

  draw(source: Source): number {
    const count = this.walk(source.double());
    return count >= 0 ? count : this.redraw(source);
  }

  /** Rounding can lose nearly all the mass. Uniforms beyond what is left are then dismissed without a walk. */
  private redraw(source: Source): number {
    const reach = this.runningSums()[this.last] + DOUBT;
    for (let walks = patience(reach); walks > 0; walks--) {
      const u = source.double();
      const count = u > reach ? -1 : this.walk(u);
      if (count >= 0) return count;
    }
    throw noAnswer('Generator.binomial of numpy-2.4 or later');
  }

  /** The count that a uniform gives, or −1 if it runs off the end. */
  private walk(u: number): number {
    let count = 0;
    for (let rest = u, mass = this.first; rest > mass; mass = this.massOf(count, mass)) {
      if (++count > this.last) return -1;
      rest -= mass;
    }
    return count;
  }

  /** Looks each uniform up among the running sums, and walks only when it lies too near one of them. */
  fill(source: Source, out: Float64Array): void {
    const sums = this.runningSums();
    const guide = new GuideTable(sums);
    const edges = Float64Array.of(-1, ...sums, -1);
    // When most of the mass is lost, only single draws know when to give up.
    if (!(sums[this.last] > 0.01)) for (let i = 0; i < out.length; i++) out[i] = this.draw(source);
    else
      for (let done = 0; done < out.length; )
        done = this.lookUp(someUniforms(source, out.length - done), guide, edges, out, done);
  }

  private lookUp(
    uniforms: Float64Array,
    guide: GuideTable,
    edges: Float64Array,
    out: Float64Array,
    start: number,
  ): number {
    let done = start;
    for (let i = 0; i < uniforms.length; i++) {
      const u = uniforms[i];
      let count = guide.countUpTo(u);
      if (!(u > edges[count] + DOUBT && u < edges[count + 1] - DOUBT)) count = this.walk(u);
      if (count >= 0) out[done++] = count;
    }
    return done;
  }

  private runningSums(): Float64Array {
    const sums = new Float64Array(this.last + 1);
    for (let count = 0, mass = this.first, sum = 0; count <= this.last; mass = this.massOf(++count, mass)) {
      sum += mass;
      sums[count] = sum;
    }
    return sums;
  }

  private massOf(count: number, previous: number): number {
    return (Number(add(this.n, 1 - count)) * this.p * previous) / (count * (1 - this.p));
  }
}
