// Hypergeometric counts. A sample within 10 of nothing or of everything is drawn item by item, in integers. Any other
// is drawn by ratio of uniforms: NumPy's below its limit of 1e9 a colour, and by offsets from the mode from there up.

import { masked, type Sampler, upTo, WORTH_BATCHING } from '@samestream/core/internal';
import { add, least, type Source, subtract, type Whole } from '@samestream/runtime/internal';
import { Hrua } from './hypergeometric-hrua.js';
import { type FactorialLaw, ModeOffsets, quotient } from './mode-offsets.js';

const NUMPY_LIMIT = 1e9;

/** Takes one masked integer an item, until only one colour is left. */
function itemByItem(source: Source, good: Whole, total: Whole, sample: number): number {
  let found = 0;
  for (let taken = 0; taken < sample; taken++) {
    const goodLeft = subtract(good, found);
    const left = subtract(total, taken);
    if (goodLeft === 0) break;
    if (goodLeft === left || upTo(masked, source, subtract(left, 1)) < goodLeft) found++;
  }
  return found;
}

/** For the rarer colour, in a sample of at most half the population. */
export function hypergeometricLaw(rare: bigint, common: bigint, sample: bigint): FactorialLaw {
  const total = rare + common;
  const mode = ((sample + 1n) * (rare + 1n)) / (total + 2n);
  return {
    rising: [mode, common - sample + mode],
    falling: [rare - mode, sample - mode],
    rate: [1n, 1n],
    meanOffset: quotient(sample * rare - mode * total, total),
    variance: quotient(sample * rare * common * (total - sample), total * total * (total - 1n)),
  };
}

/** The good items in the sample, from the rarer colour's count in the smaller of the sample and the rest. */
function unfolded(count: number, good: number, bad: number, sample: number): number {
  const rest = good + bad - sample;
  const found = good > bad ? Math.min(sample, rest) - count : count;
  return rest < sample ? good - found : found;
}

export class Hypergeometric implements Sampler<[ngood: Whole, nbad: Whole, nsample: Whole], Whole> {
  private readonly hrua = new Hrua();
  private large: { rare: Whole; common: Whole; sample: Whole; offsets: ModeOffsets } | undefined = undefined;

  draw(source: Source, good: Whole, bad: Whole, sample: Whole): Whole {
    const hrua = this.hruaFor(good, bad, sample);
    return hrua
      ? unfolded(hrua.draw(source), good as number, bad as number, sample as number)
      : this.drawExactly(source, good, bad, sample);
  }

  fill(source: Source, out: Float64Array, good: Whole, bad: Whole, sample: Whole): boolean {
    const hrua = out.length < WORTH_BATCHING ? undefined : this.hruaFor(good, bad, sample);
    if (!hrua) return false;
    hrua.fill(source, out);
    const [atZero, atOne] = [0, 1].map((count) => unfolded(count, Number(good), Number(bad), Number(sample)));
    if (atZero !== 0 || atOne !== 1) for (let i = 0; i < out.length; i++) out[i] = atZero + (atOne - atZero) * out[i];
    return true;
  }

  private hruaFor(good: Whole, bad: Whole, sample: Whole): Hrua | undefined {
    if (typeof good !== 'number' || typeof bad !== 'number' || typeof sample !== 'number') return undefined;
    const smaller = Math.min(sample, good + bad - sample);
    if (good >= NUMPY_LIMIT || bad >= NUMPY_LIMIT || smaller < 10) return undefined;
    return this.hrua.prepare(Math.min(good, bad), Math.max(good, bad), smaller);
  }

  private drawExactly(source: Source, good: Whole, bad: Whole, sample: Whole): Whole {
    const total = add(good, bad);
    const smaller = least(sample, subtract(total, sample));
    let found: Whole;
    if (smaller < 10) found = itemByItem(source, good, total, Number(smaller));
    else if (good > bad) found = subtract(smaller, this.offsetsFor(bad, good, smaller).draw(source));
    else found = this.offsetsFor(good, bad, smaller).draw(source);
    return smaller < sample ? subtract(good, found) : found;
  }

  private offsetsFor(rare: Whole, common: Whole, sample: Whole): ModeOffsets {
    if (this.large?.rare !== rare || this.large.common !== common || this.large.sample !== sample) {
      const law = hypergeometricLaw(BigInt(rare), BigInt(common), BigInt(sample));
      this.large = { rare, common, sample, offsets: new ModeOffsets(law) };
    }
    return this.large.offsets;
  }
}
