// Binomial counts with a mean of at most 30, by walking up from zero: BINV of Kachitvichyanukul and Schmeiser,
// "Binomial random variate generation" (1988). One uniform, and another whenever the walk runs off its far end.

import { exp } from '@samestream/math/internal';
import { add, noAnswer, patience, type Source, type Whole } from '@samestream/runtime/internal';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import { GuideTable } from '../picks/guide-table.js';
import type { Elementary } from './complement.js';

/** Far more than the rounding that separates a running sum from the walk's running difference. */
const DOUBT = 1e-12;

/** Below this many values, a table costs more than it saves. */
const WORTH_A_TABLE = 200;

/** The furthest count that a walk may reach. */
function lastCount(n: number, p: number): number {
  return Math.trunc(Math.min(n, n * p + 10 * Math.sqrt(n * p * (1 - p) + 1)));
}

function nextMass(n: Whole, p: number, count: number, previous: number): number {
  return ((typeof n === 'number' ? n + (1 - count) : Number(add(n, 1 - count))) * p * previous) / (count * (1 - p));
}

/** The count that a uniform gives, or −1 if it runs off the end. */
function walk(u: number, n: Whole, p: number, zeroMass: number): number {
  const last = lastCount(Number(n), p);
  let count = 0;
  for (let rest = u, mass = zeroMass; rest > mass; mass = nextMass(n, p, count, mass)) {
    if (++count > last) return -1;
    rest -= mass;
  }
  return count;
}

export class BinomialInversion {
  private n: Whole = -1;
  private p = NaN;
  private zeroMass = NaN;
  private oneMass = NaN;
  private last = NaN;
  /** The running sums, and the same between two sentinels. */
  private table: { guide: GuideTable; edges: Float64Array } | undefined = undefined;

  constructor(private readonly logComplement: Elementary) {}

  prepare(n: Whole, p: number): this {
    if (n !== this.n || p !== this.p) {
      this.n = n;
      this.p = p;
      this.zeroMass = exp(Number(n) * this.logComplement.of(p));
      this.last = lastCount(Number(n), p);
      this.oneMass = nextMass(n, p, 1, this.zeroMass);
      this.table = undefined;
    }
    return this;
  }

  draw(source: Source): number {
    const u = source.double();
    // With a small mean the count is 0 or 1, and a branch between those would be mispredicted.
    if (u - this.zeroMass <= this.oneMass) return Number(u > this.zeroMass);
    const count = this.walk(u);
    return count >= 0 ? count : this.redraw(source);
  }

  /** For parameters that will not come again, and whose chance of no success is known. */
  drawOnce(source: Source, n: number, p: number, zeroMass: number): number {
    const u = source.double();
    if (u - zeroMass <= (n * p * zeroMass) / (1 - p)) return Number(u > zeroMass);
    const count = walk(u, n, p, zeroMass);
    return count >= 0 ? count : this.prepare(n, p).redraw(source);
  }

  /** Looks each uniform up among the running sums, and walks only when it lies too near one of them. */
  fill(block: Block, x: Float64Array): void {
    const { source, count } = block;
    if (!this.table && block.total >= WORTH_A_TABLE) {
      const sums = this.runningSums();
      // When most of the mass is lost, only single draws know when to give up.
      if (sums[this.last] > 0.01) this.table = { guide: new GuideTable(sums), edges: Float64Array.of(-1, ...sums, -1) };
    }
    if (!this.table) {
      for (let i = 0; i < count; i++) x[i] = this.draw(source);
      return;
    }
    const { guide, edges } = this.table;
    const batch = block.spare();
    for (let done = 0, end = count; end > 0; end = count - done) {
      uniforms(source, batch, end);
      for (let i = 0; i < end; i++) {
        const u = batch[i];
        let found = guide.countUpTo(u);
        if (!(u > edges[found] + DOUBT && u < edges[found + 1] - DOUBT)) found = this.walk(u);
        if (found >= 0) x[done++] = found;
      }
    }
  }

  private walk(u: number): number {
    return walk(u, this.n, this.p, this.zeroMass);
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

  private runningSums(): Float64Array {
    const sums = new Float64Array(this.last + 1);
    for (
      let count = 0, mass = this.zeroMass, sum = 0;
      count <= this.last;
      mass = nextMass(this.n, this.p, ++count, mass)
    ) {
      sum += mass;
      sums[count] = sum;
    }
    return sums;
  }
}
