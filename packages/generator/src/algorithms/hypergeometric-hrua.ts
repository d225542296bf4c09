// HRUA of Stadlober, "Sampling from Poisson, binomial and hypergeometric distributions: ratio of uniforms as a simple
// and fast alternative" (1989). Two uniforms a trial. Its log-factorials cancel, which limits it to counts below 1e9.
import { Ceilings, hatWidth, liesUnder, type Trials } from '@samestream/core/internal';
import { log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { exactLogFactorials } from './log-factorial-table.js';

const REMEMBERED = 16384;
const known = /* @__PURE__ */ new Float64Array(REMEMBERED);
let knownCount = 0;

function logFactorial(k: number): number {
  if (k < knownCount) return known[k];
  return (k + 0.5) * log(k) - k + (0.9189385332046728 + (1 / k) * (1 / 12 - 1 / (360 * k * k)));
}

/** Counts the rarer colour in a sample of at most half the population. */
export class Hrua implements Trials {
  private rare = 0;
  private common = 0;
  private sample = 0;
  private centre = NaN;
  private width = NaN;
  private end = NaN;
  private atMode = NaN;
  private readonly ceilings: Ceilings;

  constructor(reach: number) {
    this.ceilings = new Ceilings(this, reach);
    if (knownCount === 0) for (const value of exactLogFactorials()) known[knownCount++] = value;
  }

  prepare(rare: number, common: number, sample: number): this {
    if (rare === this.rare && common === this.common && sample === this.sample) return this;
    this.rare = rare | 0;
    this.common = common | 0;
    this.sample = sample | 0;
    for (; knownCount <= common && common < REMEMBERED; knownCount++) known[knownCount] = logFactorial(knownCount);
    const total = rare + common;
    const share = rare / total;
    const spread = Math.sqrt(((total - sample) * sample * share * (common / total)) / (total - 1) + 0.5);
    this.centre = sample * share + 0.5;
    this.width = hatWidth(spread);
    this.end = Math.min(Math.min(sample, rare) + 1, Math.floor(this.centre + 16 * spread));
    this.atMode = this.logRarity((((sample + 1) * (rare + 1)) / (total + 2)) | 0);
    this.ceilings.reset(this.centre, 2 * this.width);
    return this;
  }

  draw(source: Source): number {
    for (;;) {
      const count = this.trial(source.double(), source.double());
      if (count >= 0) return count;
    }
  }

  runTrials(pairs: Float64Array, end: number, x: Float64Array, start: number): number {
    let done = start;
    for (let i = 0; i < end; i += 2) {
      const count = this.trial(pairs[i], pairs[i + 1]);
      x[done] = count;
      done += Number(count >= 0);
    }
    return done;
  }

  /** The count that two uniforms give, or −1 if it is rejected. */
  private trial(u: number, v: number): number {
    const count = this.candidate(u, v);
    return count < 0 ? -1 : count | ((this.ceilings.known(count, u * u) || this.verdict(count, u)) >> 1);
  }

  private verdict(count: number, u: number): number {
    this.ceilings.learn(count);
    return liesUnder(u, this.logCeiling(count)) ? 1 : -1;
  }

  logCeiling(count: number): number {
    return this.atMode - this.logRarity(count | 0);
  }

  private candidate(u: number, v: number): number {
    const x = this.centre + (this.width * (v - 0.5)) / u;
    return x >= 0 && x < this.end ? x | 0 : -1;
  }

  /** Minus the logarithm of a count's probability, up to a constant. */
  private logRarity(count: number): number {
    const rareLeft = this.rare - count;
    const commonTaken = this.sample - count;
    const commonLeft = this.common - commonTaken;
    if (this.common < knownCount) return known[count] + known[rareLeft] + known[commonTaken] + known[commonLeft];
    return logFactorial(count) + logFactorial(rareLeft) + logFactorial(commonTaken) + logFactorial(commonLeft);
  }
}
