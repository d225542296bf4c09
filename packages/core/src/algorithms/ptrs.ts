// Poisson counts with a mean of 10 or more: PTRS of Hörmann, "The transformed rejection method for generating Poisson
// random variables" (1993). A trial takes two uniforms. The last test loses its digits as the mean passes 1e12.

import { log } from '@samestream/math/internal';
import { castToInt64, type Source } from '@samestream/runtime/internal';
import { Ceilings, WIDE } from './ceilings.js';
import { logGamma } from './log-gamma.js';
import type { Trials } from './trials.js';

export class Ptrs implements Trials {
  private lam = NaN;
  private width = NaN;
  private skew = NaN;
  private squeeze = NaN;
  private height = NaN;
  /** The logarithms are left until a trial needs them, which most do not. */
  private logLam = NaN;
  private logHeight = NaN;
  private readonly ceilings = new Ceilings(this, WIDE);

  prepare(lam: number): this {
    if (lam === this.lam) return this;
    this.lam = lam;
    this.width = 0.931 + 2.53 * Math.sqrt(lam);
    this.skew = -0.059 + 0.02483 * this.width;
    this.squeeze = 0.9277 - 3.6224 / (this.width - 2);
    this.height = 1.1239 + 1.1328 / (this.width - 3.4);
    this.logLam = 0;
    this.ceilings.reset(lam, Math.sqrt(lam));
    return this;
  }

  draw(source: Source): number {
    for (;;) {
      const count = this.trial(source.double(), source.double());
      if (count !== -1) return count;
    }
  }

  /** Where the table has a verdict, it is joined to the squeeze's without a branch. */
  runTrials(pairs: Float64Array, end: number, x: Float64Array, start: number): number {
    const { ceilings, skew, width, squeeze, height, lam } = this;
    let done = start;
    for (let i = 0; i < end; i += 2) {
      const u = pairs[i] - 0.5;
      const v = pairs[i + 1];
      const margin = 0.5 - Math.abs(u);
      const count = Math.floor(((2 * skew) / margin + width) * u + lam + 0.43);
      const verdict = margin < 0.013 ? 0 : ceilings.known(count, (v * height) / (skew / (margin * margin) + width));
      if (verdict === 0) {
        x[done] = this.trial(pairs[i], v);
        done += Number(x[done] >= 0);
      } else {
        x[done] = count;
        done += Number(verdict > 0) | (Number(margin >= 0.07) & Number(v <= squeeze));
      }
    }
    return done;
  }

  /** The count that two uniforms give, or −1 if it is rejected. */
  private trial(first: number, v: number): number {
    const u = first - 0.5;
    const margin = 0.5 - Math.abs(u);
    const count = castToInt64(Math.floor(((2 * this.skew) / margin + this.width) * u + this.lam + 0.43));
    if (margin >= 0.07 && v <= this.squeeze) return count;
    if (count < 0 || (margin < 0.013 && v > margin)) return -1;
    const hat = this.skew / (margin * margin) + this.width;
    const verdict = this.ceilings.known(count, (v * this.height) / hat) || this.verdict(count, v, hat);
    return verdict > 0 ? count : -1;
  }

  logCeiling(count: number): number {
    if (this.logLam === 0) {
      this.logLam = log(this.lam);
      this.logHeight = log(this.height);
    }
    return -this.lam + count * this.logLam - logGamma(count + 1);
  }

  private verdict(count: number, v: number, hat: number): number {
    this.ceilings.learn(count);
    const logCeiling = this.logCeiling(count);
    return log(v) + this.logHeight - log(hat) <= logCeiling ? 1 : -1;
  }
}
