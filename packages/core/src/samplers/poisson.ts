// Poisson counts. Below a mean of 10, uniforms are multiplied until the product falls to e^−lam (Knuth). From there
// on, PTRS of Hörmann, "The transformed rejection method for generating Poisson random variables" (1993), takes two
// uniforms a trial. Its last test loses its digits as the mean passes 1e12.
import { exp } from '../math/exp.js';
import { log } from '../math/log.js';
import { castToInt64, type Whole } from '../math/whole.js';
import type { Source } from '../stream/source.js';
import { logGamma } from './log-gamma.js';
import type { Sampler } from './sampler.js';

/** The largest mean whose counts fit 64 bits with ten standard deviations to spare. */
export const MAX_POISSON_MEAN = 9223372006484771000;

export class Poisson implements Sampler<[lam: number]> {
  private lam = NaN;
  private floor = NaN;
  private width = NaN;
  private skew = NaN;
  private squeeze = NaN;
  /** The logarithms are left until a trial needs them, which most do not. */
  private logLam = NaN;
  private logHeight = NaN;

  draw(source: Source, lam: number): number {
    if (lam !== this.lam) this.prepare(lam);
    if (lam >= 10) return this.byRejection(source);
    return lam === 0 ? 0 : this.byProduct(source);
  }

  fill(source: Source, out: Float64Array, lam: number): boolean {
    if (!(lam > 0 && lam < 1e15)) return false;
    this.prepare(lam);
    if (lam >= 10) for (let i = 0; i < out.length; i++) out[i] = this.byRejection(source);
    else for (let i = 0; i < out.length; i++) out[i] = this.byProduct(source);
    return true;
  }

  private prepare(lam: number): void {
    this.lam = lam;
    if (lam >= 10) {
      this.width = 0.931 + 2.53 * Math.sqrt(lam);
      this.skew = -0.059 + 0.02483 * this.width;
      this.squeeze = 0.9277 - 3.6224 / (this.width - 2);
      this.logLam = 0;
    } else this.floor = exp(-lam);
  }

  private byProduct(source: Source): number {
    let count = 0;
    for (let product = source.double(); product > this.floor; product *= source.double()) count++;
    return count;
  }

  private byRejection(source: Source): number {
    for (;;) {
      const u = source.double() - 0.5;
      const v = source.double();
      const margin = 0.5 - Math.abs(u);
      const count = castToInt64(Math.floor(((2 * this.skew) / margin + this.width) * u + this.lam + 0.43));
      if (margin >= 0.07 && v <= this.squeeze) return count;
      if (count >= 0 && !(margin < 0.013 && v > margin) && this.accepts(count, v, margin)) return count;
    }
  }

  private accepts(count: number, v: number, margin: number): boolean {
    if (this.logLam === 0) {
      this.logLam = log(this.lam);
      this.logHeight = log(1.1239 + 1.1328 / (this.width - 3.4));
    }
    const hat = log(v) + this.logHeight - log(this.skew / (margin * margin) + this.width);
    return hat <= -this.lam + count * this.logLam - logGamma(count + 1);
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
