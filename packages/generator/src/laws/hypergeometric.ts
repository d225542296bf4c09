// Hypergeometric counts. A sample within 10 of nothing or of everything is drawn item by item, in integers. Any other
// is drawn by ratio of uniforms: NumPy's below its limit of 1e9 a colour, and by offsets from the mode from there up.

import {
  fillByTrials,
  type Law,
  maskedSingly,
  NARROW,
  parameter,
  type Sampler,
  SetUps,
  setLinear,
  upTo,
  urnObjection,
  WIDE,
} from '@samestream/core/internal';
import { add, least, type Source, subtract, type Whole } from '@samestream/runtime/internal';
import { Hrua } from '../algorithms/hypergeometric-hrua.js';
import { type FactorialLaw, ModeOffsets, quotient } from '../algorithms/mode-offsets.js';

const NUMPY_LIMIT = 1e9;

/** Takes one masked integer an item, until only one colour is left. */
function itemByItem(source: Source, good: Whole, total: Whole, sample: number): number {
  let found = 0;
  for (let taken = 0; taken < sample; taken++) {
    const goodLeft = subtract(good, found);
    const left = subtract(total, taken);
    if (goodLeft === 0) break;
    if (goodLeft === left || upTo(maskedSingly, source, subtract(left, 1)) < goodLeft) found++;
  }
  return found;
}

/** {@link itemByItem} for 32-bit counts, word by word, so that a rejected word costs no branch. */
function fewItems(source: Source, good: number, total: number, sample: number): number {
  let goodLeft = good;
  let left = total;
  while (left > total - sample && goodLeft > 0 && goodLeft < left) {
    const value = source.int32() & (-1 >>> Math.clz32(left - 1));
    goodLeft -= Number(value < goodLeft);
    left -= Number(value < left);
  }
  return good - goodLeft + (goodLeft === left ? left - (total - sample) : 0);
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

/** Whether NumPy draws this by HRUA. */
function suitsHrua(good: number, bad: number, sample: number): boolean {
  return good < NUMPY_LIMIT && bad < NUMPY_LIMIT && sample >= 10 && good + bad - sample >= 10;
}

function prepared(hrua: Hrua, good: number, bad: number, sample: number): Hrua {
  return hrua.prepare(Math.min(good, bad), Math.max(good, bad), Math.min(sample, good + bad - sample));
}

export type HypergeometricSampler = Sampler<[ngood: Whole, nbad: Whole, nsample: Whole], Whole>;

function build(): HypergeometricSampler {
  const main = new Hrua(WIDE);
  const hruas = new SetUps(() => new Hrua(NARROW));
  let large: { rare: Whole; common: Whole; sample: Whole; offsets: ModeOffsets } | undefined;

  function drawExactly(source: Source, good: Whole, bad: Whole, sample: Whole): Whole {
    const total = add(good, bad);
    const smaller = least(sample, subtract(total, sample));
    let found: Whole;
    if (smaller < 10) found = itemByItem(source, good, total, Number(smaller));
    else if (good > bad) found = subtract(smaller, offsetsFor(bad, good, smaller).draw(source));
    else found = offsetsFor(good, bad, smaller).draw(source);
    return smaller < sample ? subtract(good, found) : found;
  }

  function offsetsFor(rare: Whole, common: Whole, sample: Whole): ModeOffsets {
    if (large?.rare !== rare || large.common !== common || large.sample !== sample) {
      const law = hypergeometricLaw(BigInt(rare), BigInt(common), BigInt(sample));
      large = { rare, common, sample, offsets: new ModeOffsets(law) };
    }
    return large.offsets;
  }

  /** @param hrua - For parameters that seldom come again, and would only churn the set-ups. */
  function draw(source: Source, good: Whole, bad: Whole, sample: Whole, hrua?: Hrua): Whole {
    const plain = typeof good === 'number' && typeof bad === 'number' && typeof sample === 'number';
    if (!plain || good >= NUMPY_LIMIT || bad >= NUMPY_LIMIT) return drawExactly(source, good, bad, sample);
    const rest = good + bad - sample;
    if (rest < sample && rest < 10) return good - fewItems(source, good | 0, (good + bad) | 0, rest | 0);
    if (sample < 10) return fewItems(source, good | 0, (good + bad) | 0, sample | 0);
    const setUp = prepared(hrua ?? hruas.at(sample | 0, (good + 31 * bad) | 0), good, bad, sample);
    return unfolded(setUp.draw(source), good, bad, sample);
  }

  return {
    draw,
    fill(block, x, good, bad, sample) {
      const { source, count } = block;
      if (!block.within(sample, 0, NUMPY_LIMIT)) return false;
      if (block.steady && suitsHrua(good[0], bad[0], sample[0])) {
        fillByTrials(block, x, prepared(main, good[0], bad[0], sample[0]));
        const atZero = unfolded(0, good[0], bad[0], sample[0]);
        setLinear(x, unfolded(1, good[0], bad[0], sample[0]) - atZero, x, count, atZero);
      } else for (let i = 0; i < count; i++) x[i] = Number(draw(source, good[i], bad[i], sample[i], main));
      return true;
    },
  };
}

export const hypergeometric: Law<unknown, HypergeometricSampler> = {
  parameters: [
    /* @__PURE__ */ parameter('ngood', 'count'),
    /* @__PURE__ */ parameter('nbad', 'count'),
    /* @__PURE__ */ parameter('nsample', 'count'),
  ],
  discrete: true,
  joint: urnObjection,
  build,
};
