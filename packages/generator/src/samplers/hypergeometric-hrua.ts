// HRUA of Stadlober, "Sampling from Poisson, binomial and hypergeometric distributions: ratio of uniforms as a simple
// and fast alternative" (1989). Two uniforms a trial. Its log-factorials cancel, which limits it to counts below 1e9.
import { hatWidth, liesUnder, log, type Source } from '@samestream/core/internal';
import { LOG_FACTORIAL } from './log-factorial-table.js';

const REMEMBERED = 8192;
const known = /* @__PURE__ */ new Float64Array(REMEMBERED);

function computeLogFactorial(k: number): number {
  if (k < LOG_FACTORIAL.length) return LOG_FACTORIAL[k];
  return (k + 0.5) * log(k) - k + (0.9189385332046728 + (1 / k) * (1 / 12 - 1 / (360 * k * k)));
}

function logFactorial(k: number): number {
  if (k >= REMEMBERED) return computeLogFactorial(k);
  const index = k | 0;
  if (known[index] === 0) known[index] = computeLogFactorial(k);
  return known[index];
}

/** Counts the rarer colour in a sample of at most half the population. */
export class Hrua {
  private rare = NaN;
  private common = NaN;
  private sample = NaN;
  private centre = NaN;
  private width = NaN;
  private end = NaN;
  private atMode = NaN;

  prepare(rare: number, common: number, sample: number): this {
    if (rare === this.rare && common === this.common && sample === this.sample) return this;
    this.rare = rare;
    this.common = common;
    this.sample = sample;
    const total = rare + common;
    const share = rare / total;
    const spread = Math.sqrt(((total - sample) * sample * share * (common / total)) / (total - 1) + 0.5);
    this.centre = sample * share + 0.5;
    this.width = hatWidth(spread);
    this.end = Math.min(Math.min(sample, rare) + 1, Math.floor(this.centre + 16 * spread));
    this.atMode = this.logRarity(Math.floor(((sample + 1) * (rare + 1)) / (total + 2)));
    return this;
  }

  draw(source: Source): number {
    for (;;) {
      const u = source.double();
      const x = this.centre + (this.width * (source.double() - 0.5)) / u;
      if (x >= 0 && x < this.end && liesUnder(u, this.atMode - this.logRarity(x | 0))) return x | 0;
    }
  }

  /** Minus the logarithm of a count's probability, up to a constant. */
  private logRarity(count: number): number {
    const { rare, common, sample } = this;
    return (
      logFactorial(count) +
      logFactorial(rare - count) +
      logFactorial(sample - count) +
      logFactorial(common - sample + count)
    );
  }
}
