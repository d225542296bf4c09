// Poisson counts. Below a mean of 10, uniforms are multiplied until the product falls to e^−lam (Knuth). From there
// on, PTRS of Hörmann, "The transformed rejection method for generating Poisson random variables" (1993), takes two
// uniforms a trial. Its last test loses its digits as the mean passes 1e12.
import { exp, log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { castToInt64, type Whole } from '@samestream/runtime/internal';
import { logGamma } from './log-gamma.js';
import type { Sampler } from './sampler.js';
import { type Ceilings, fillByTrials, NO_CEILINGS, someUniforms, type Trials, WORTH_BATCHING } from './trials.js';

/** The largest mean whose counts fit 64 bits with ten standard deviations to spare. */
export const MAX_POISSON_MEAN = 9223372006484771000;

export class Poisson implements Sampler<[lam: number]>, Trials {
  private lam = NaN;
  private floor = NaN;
  private width = NaN;
  private skew = NaN;
  private squeeze = NaN;
  private height = NaN;
  /** The logarithms are left until a trial needs them, which most do not. */
  private logLam = NaN;
  private logHeight = NaN;

  draw(source: Source, lam: number): number {
    if (lam !== this.lam) this.prepare(lam);
    if (lam >= 10) {
      for (;;) {
        const count = this.trial(source.double(), source.double(), NO_CEILINGS);
        if (count !== -1) return count;
      }
    }
    let count = 0;
    if (lam !== 0) for (let product = source.double(); product > this.floor; product *= source.double()) count++;
    return count;
  }

  fill(source: Source, out: Float64Array, lam: number): boolean {
    if (!(lam > 0 && lam < 1e15) || out.length < WORTH_BATCHING) return false;
    this.prepare(lam);
    if (lam >= 10) fillByTrials(source, out, this, lam, Math.sqrt(lam), Infinity);
    else fillByProducts(source, out, this.floor);
    return true;
  }

  private prepare(lam: number): void {
    this.lam = lam;
    if (lam >= 10) {
      this.width = 0.931 + 2.53 * Math.sqrt(lam);
      this.skew = -0.059 + 0.02483 * this.width;
      this.squeeze = 0.9277 - 3.6224 / (this.width - 2);
      this.height = 1.1239 + 1.1328 / (this.width - 3.4);
      this.logLam = 0;
    } else this.floor = exp(-lam);
  }

  runTrials(uniforms: Float64Array, ceilings: Ceilings, out: Float64Array, start: number): number {
    let done = start;
    for (let i = 0; i < uniforms.length; i += 2) {
      const count = this.trial(uniforms[i], uniforms[i + 1], ceilings);
      out[done] = count;
      done += Number(count >= 0);
    }
    return done;
  }

  /** The count that two uniforms give, or −1 if it is rejected. */
  private trial(first: number, v: number, ceilings: Ceilings): number {
    const u = first - 0.5;
    const margin = 0.5 - Math.abs(u);
    const count = castToInt64(Math.floor(((2 * this.skew) / margin + this.width) * u + this.lam + 0.43));
    if (margin >= 0.07 && v <= this.squeeze) return count;
    if (count < 0 || (margin < 0.013 && v > margin)) return -1;
    const hat = this.skew / (margin * margin) + this.width;
    const verdict = ceilings.verdict(count, (v * this.height) / hat) || this.verdict(count, v, hat);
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
    const logCeiling = this.logCeiling(count);
    return log(v) + this.logHeight - log(hat) <= logCeiling ? 1 : -1;
  }
}

/** Every count takes at least one uniform. */
function fillByProducts(source: Source, out: Float64Array, floor: number): void {
  let product = 1;
  let count = 0;
  for (let done = 0; done < out.length; ) {
    const uniforms = someUniforms(source, out.length - done);
    for (let i = 0; i < uniforms.length; ) {
      // Eight products at once, counted without a branch: they only fall, so those above the floor come first.
      const reach = Math.min(8, uniforms.length - i);
      let above = 0;
      for (let j = 0; j < reach; j++) {
        product *= uniforms[i + j];
        above += Number(product > floor);
      }
      count += above;
      i += above;
      if (above < reach) {
        out[done++] = count;
        product = 1;
        count = 0;
        i++;
      }
    }
  }
}

/** A Poisson count whose mean is a gamma variate. */
export function negativeBinomial(table: {
  gamma: Sampler<[shape: number, scale: number]>;
  poisson: Sampler<[lam: number], Whole>;
}): Sampler<[n: number, p: number], Whole> {
  const { gamma, poisson } = table;
  return { draw: (source, n, p) => poisson.draw(source, gamma.draw(source, n, (1 - p) / p)) };
}
