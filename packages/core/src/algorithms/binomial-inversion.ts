// Binomial counts with a mean of at most 30, by walking up from zero: BINV of Kachitvichyanukul and Schmeiser,
// "Binomial random variate generation" (1988). One uniform, and another whenever the walk runs off its far end.

import { exp } from '@samestream/math/internal';
import { add, noAnswer, patience, type Source, type Whole } from '@samestream/runtime/internal';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import type { Elementary } from './complement.js';

/** Far more than the rounding that separates a running sum from the walk's running difference. */
const DOUBT = 1e-12;

/** Below this many values, a table costs more than it saves. */
const WORTH_A_TABLE = 64;
const SLICES = 4096;

/** The furthest count that a walk may reach. */
function lastCount(n: number, p: number): number {
  return Math.trunc(Math.min(n, n * p + 10 * Math.sqrt(n * p * (1 - p) + 1)));
}

function nextMass(n: Whole, p: number, count: number, previous: number): number {
  return ((typeof n === 'number' ? n + (1 - count) : Number(add(n, 1 - count))) * p * previous) / (count * (1 - p));
}

export class BinomialInversion {
  private n: Whole = -1;
  private p = NaN;
  private zeroMass = NaN;
  private oneMass = NaN;
  /** The chances of the counts from 1 to `furthest`, kept because each takes a slow division. */
  private readonly masses = [NaN];
  private furthest = 0;
  /** The count that every uniform of a slice gives, or −1. */
  private table: Int8Array | undefined = undefined;

  constructor(private readonly logComplement: Elementary) {}

  /** @param zeroMass - The chance of no success, if it is known. */
  prepare(n: Whole, p: number, zeroMass?: number): this {
    if (n !== this.n || p !== this.p) {
      this.n = n;
      this.p = p;
      this.zeroMass = zeroMass ?? exp(Number(n) * this.logComplement.of(p));
      this.oneMass = nextMass(n, p, 1, this.zeroMass);
      this.furthest = 0;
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

  /** Looks each uniform up by its slice, and walks only if a running sum lies in that. */
  fill(block: Block, x: Float64Array): void {
    const { source, count } = block;
    if (!this.table && block.total >= WORTH_A_TABLE) this.table = this.tabulate();
    const { table } = this;
    if (!table) {
      for (let i = 0; i < count; i++) x[i] = this.draw(source);
      return;
    }
    const batch = block.spare();
    for (let done = 0, end = count; end > 0; end = count - done) {
      uniforms(source, batch, end);
      for (let i = 0; i < end; i++) {
        let found = table[(batch[i] * SLICES) | 0];
        if (found < 0) found = this.walk(batch[i]);
        if (found >= 0) x[done++] = found;
      }
    }
  }

  private tabulate(): Int8Array | undefined {
    const table = new Int8Array(SLICES).fill(-1);
    const reach = this.runningSums().reduce((below, sum, count) => {
      table.fill(count, Math.ceil((below + DOUBT) * SLICES), Math.max(0, sum - DOUBT) * SLICES);
      return sum;
    }, 0);
    // When most of the mass is lost, only single draws know when to give up.
    return reach > 0.01 ? table : undefined;
  }

  /** The count that a uniform gives, or −1 if it runs off the end. */
  private walk(u: number): number {
    const { masses, n, p, furthest } = this;
    const last = lastCount(Number(n), p);
    let count = 0;
    for (let rest = u, mass = this.zeroMass; rest > mass; ) {
      if (++count > last) return -1;
      rest -= mass;
      if (count <= furthest) mass = masses[count];
      else masses[count] = mass = nextMass(n, p, count, mass);
    }
    if (count > furthest) this.furthest = count;
    return count;
  }

  /** Rounding can lose nearly all the mass. Uniforms beyond what is left are then dismissed without a walk. */
  private redraw(source: Source): number {
    const reach = Math.max(...this.runningSums()) + DOUBT;
    for (let walks = patience(reach); walks > 0; walks--) {
      const u = source.double();
      const count = u > reach ? -1 : this.walk(u);
      if (count >= 0) return count;
    }
    throw noAnswer('Generator.binomial of numpy-2.4 or later');
  }

  private runningSums(): Float64Array {
    const sums = new Float64Array(lastCount(Number(this.n), this.p) + 1);
    for (
      let count = 0, mass = this.zeroMass, sum = 0;
      count < sums.length;
      mass = nextMass(this.n, this.p, ++count, mass)
    ) {
      sum += mass;
      sums[count] = sum;
    }
    return sums;
  }
}
