// Hypergeometric counts in floating point: item by item up to a sample of 10 (HYP of Kachitvichyanukul and Schmeiser,
// 1985), and by Stadlober's ratio of uniforms above that (HRUA, 1989). Both lose their digits in huge populations.
import {
  Ceilings,
  hatWidth,
  type Law,
  liesUnder,
  logGamma,
  parameter,
  type Sampler,
  urnObjection,
  WIDE,
} from '@samestream/core/internal';
import { add, least, noAnswer, patience, type Source, subtract, type Whole } from '@samestream/runtime/internal';

/** What it costs to weigh a candidate, in trials that miss the support. A sample of nearly everything has millions of those. */
const WEIGHING = 100;

/** One uniform an item, until the rarer colour is used up. Past 2^53 taking one away no longer changes its count. */
function itemByItem(source: Source, rare: Whole, total: Whole, sample: number): number {
  let left = Number(rare);
  for (let taken = 0; taken < sample && left > 0; taken++) {
    left -= Math.floor(source.double() + left / sumOf(total, -taken));
  }
  return Number(rare) - left;
}

/** A sum in 64-bit integers, as a double. Two safe integers round just as their exact sum does. */
function sumOf(a: Whole, b: Whole): number {
  return typeof a === 'number' && typeof b === 'number' ? a + b : Number(add(a, b));
}

class Hrua {
  private rare: Whole = -1;
  private total: Whole = -1;
  private sample: Whole = -1;
  private asked: Whole = -1;
  private centre = NaN;
  private width = NaN;
  private end = NaN;
  private atMode = NaN;
  private readonly ceilings = new Ceilings(this, WIDE);

  /** The variance is that of the sample as it was `asked` for, even when its complement is the one drawn. */
  prepare(rare: Whole, total: Whole, sample: Whole, asked: Whole): this {
    if (rare === this.rare && total === this.total && asked === this.asked) return this;
    this.rare = rare;
    this.total = total;
    this.sample = sample;
    this.asked = asked;
    const share = Number(rare) / Number(total);
    const variance = (sumOf(total, -sample) * Number(asked) * share * (1 - share)) / sumOf(total, -1);
    const spread = Math.sqrt(variance + 0.5);
    this.centre = Number(sample) * share + 0.5;
    this.width = hatWidth(spread);
    this.end = Math.min(Number(least(sample, rare)) + 1, Math.floor(this.centre + 16 * spread));
    this.atMode = this.logRarity(Math.floor((sumOf(sample, 1) * sumOf(rare, 1)) / sumOf(total, 2)));
    this.ceilings.reset(this.centre, 2 * this.width);
    return this;
  }

  draw(source: Source): number {
    for (let left = Number.isNaN(this.atMode) ? 0 : patience(1 / this.width); left > 0; left--) {
      const u = source.double();
      const x = this.centre + (this.width * (source.double() - 0.5)) / u;
      if (!(Math.abs(x) < this.end) || x < 0) continue;
      const count = Math.floor(x);
      const verdict = this.ceilings.known(count, u * u);
      if (verdict === 0) this.ceilings.learn(count);
      if (verdict > 0 || (verdict === 0 && liesUnder(u, this.logCeiling(count)))) return count;
      left -= WEIGHING;
    }
    throw noAnswer('Generator.hypergeometric');
  }

  logCeiling(count: number): number {
    return this.atMode - this.logRarity(count);
  }

  private logRarity(count: number): number {
    const { rare, total, sample } = this;
    if (typeof total === 'number' && total < 2e9) {
      const rareLeft = Number(rare) - count;
      const commonTaken = Number(sample) - count;
      return (
        logGamma(count + 1) +
        logGamma(rareLeft + 1) +
        logGamma(commonTaken + 1) +
        logGamma(total - Number(rare) - commonTaken + 1)
      );
    }
    const commonLeft = add(subtract(subtract(total, rare), sample), count);
    return (
      logFactorial(count) +
      logFactorial(subtract(rare, count)) +
      logFactorial(subtract(sample, count)) +
      logFactorial(commonLeft)
    );
  }
}

function logFactorial(count: Whole): number {
  return logGamma(Number(add(count, 1)));
}

type UrnSampler = Sampler<[ngood: Whole, nbad: Whole, nsample: Whole], Whole>;

function build(): UrnSampler {
  const hrua = new Hrua();
  return {
    draw(source, good, bad, asked) {
      const total = add(good, bad);
      const rare = least(good, bad);
      const sample = asked > 10 ? least(asked, subtract(total, asked)) : asked;
      const count =
        asked > 10
          ? hrua.prepare(rare, total, sample, asked).draw(source)
          : itemByItem(source, rare, total, Number(asked));
      const found = good > bad ? subtract(sample, count) : count;
      return sample < asked ? subtract(good, found) : found;
    },
  };
}

export const hypergeometric: Law<unknown, UrnSampler> = {
  parameters: [
    /* @__PURE__ */ parameter('ngood', 'count'),
    /* @__PURE__ */ parameter('nbad', 'count'),
    /* @__PURE__ */ parameter('nsample', 'positiveCount'),
  ],
  discrete: true,
  joint: urnObjection,
  build,
};
