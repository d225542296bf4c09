// Beta variates: Jöhnk's method (1964) when both parameters are at most 1, and otherwise a ratio of gammas.
import { pow } from '@samestream/math/internal';
import { fillGammas, type GammaSampler } from './gamma.js';
import type { Sampler } from './sampler.js';

/**
 * Ends a trial of Jöhnk's method in which x = u^(1/a) or y = v^(1/b) underflowed. Undefined asks for another trial.
 */
export type Underflow = (u: number, v: number, a: number, b: number, x: number, y: number) => number | undefined;

export type BetaSampler = Sampler<[a: number, b: number]>;

/** One trial, from two uniforms. */
export function johnkTrial(u: number, v: number, a: number, b: number, underflow: Underflow): number | undefined {
  const x = pow(u, 1 / a);
  const y = pow(v, 1 / b);
  if (!(x + y <= 1)) return undefined;
  return x > 0 && y > 0 ? x / (x + y) : underflow(u, v, a, b, x, y);
}

export function johnk(underflow: Underflow): BetaSampler {
  return {
    draw(source, a, b) {
      for (;;) {
        const x = johnkTrial(source.double(), source.double(), a, b, underflow);
        if (x !== undefined) return x;
      }
    },
  };
}

let pairs: Float64Array | undefined;

export function beta({
  smallBeta,
  standardGamma,
}: {
  smallBeta: BetaSampler;
  standardGamma: GammaSampler;
}): BetaSampler {
  return {
    draw(source, a, b) {
      if (a <= 1 && b <= 1) return smallBeta.draw(source, a, b);
      const first = standardGamma.draw(source, a);
      return first / (first + standardGamma.draw(source, b));
    },
    fill(source, out, a, b) {
      if (a <= 1 && b <= 1) return false;
      pairs ??= new Float64Array(4096);
      for (let start = 0; start < out.length; start += pairs.length / 2) {
        const gammas = pairs.subarray(0, 2 * (out.length - start));
        fillGammas(standardGamma, source, gammas, [a, b]);
        for (let i = 0; i < gammas.length; i += 2) out[start + (i >> 1)] = gammas[i] / (gammas[i] + gammas[i + 1]);
      }
      return true;
    },
  };
}
