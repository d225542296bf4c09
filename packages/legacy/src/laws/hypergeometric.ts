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
    left -= Math.floor(source.double() + left / Number(subtract(total, taken)));
  }
  return Number(rare) - left;
}

class Hrua {
  private readonly centre: number;
  private readonly width: number;
  private readonly end: number;
  private readonly atMode: number;
  private readonly ceilings = new Ceilings(this, WIDE);

  /** The variance is that of the sample as it was `asked` for, even when its complement is the one drawn. */
  constructor(
    readonly rare: Whole,
    readonly total: Whole,
    private readonly sample: Whole,
    readonly asked: Whole,
  ) {
    const share = Number(rare) / Number(total);
    const variance = (Number(subtract(total, sample)) * Number(asked) * share * (1 - share)) / Number(add(total, -1));
    const spread = Math.sqrt(variance + 0.5);
    this.centre = Number(sample) * share + 0.5;
    this.width = hatWidth(spread);
    this.end = Math.min(Number(least(sample, rare)) + 1, Math.floor(this.centre + 16 * spread));
    this.atMode = this.logRarity(Math.floor((Number(add(sample, 1)) * Number(add(rare, 1))) / Number(add(total, 2))));
    this.ceilings.reset(this.centre, 2 * this.width);
  }

  draw(source: Source): number {
    for (let left = Number.isNaN(this.atMode) ? 0 : patience(1 / this.width); left > 0; left--) {
      const u = source.double();
      const x = this.centre + (this.width * (source.double() - 0.5)) / u;
      if (!(Math.abs(x) < this.end) || x < 0) continue;
      const count = Math.floor(x);
      const verdict = this.ceilings.verdict(count, u * u);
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
  let hrua: Hrua | undefined;
  return {
    draw(source, good, bad, asked) {
      const total = add(good, bad);
      const rare = least(good, bad);
      const sample = asked > 10 ? least(asked, subtract(total, asked)) : asked;
      let count: number;
      if (asked > 10) {
        if (hrua?.rare !== rare || hrua.total !== total || hrua.asked !== asked)
          hrua = new Hrua(rare, total, sample, asked);
        count = hrua.draw(source);
      } else count = itemByItem(source, rare, total, Number(asked));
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
