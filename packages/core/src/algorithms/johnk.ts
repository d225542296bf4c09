// Beta variates for parameters of at most 1, after Jöhnk, "Erzeugung von betaverteilten und gammaverteilten
// Zufallszahlen" (1964). A trial takes two uniforms.
import { exp, pow } from '@samestream/math/internal';
import type { Block } from '../block/block.js';
import type { Sampler } from '../law.js';
import { traceBorder } from './border.js';

/**
 * Ends a trial of Jöhnk's method in which x = u^(1/a) or y = v^(1/b) underflowed. Undefined asks for another trial.
 */
export type Underflow = (u: number, v: number, a: number, b: number, x: number, y: number) => number | undefined;

export type BetaSampler = Sampler<[a: number, b: number]>;

/** The variate that two uniforms give, or −1 if it is rejected. */
export function johnkTrial(u: number, v: number, a: number, b: number, underflow: Underflow): number {
  const x = pow(u, 1 / a);
  const y = pow(v, 1 / b);
  if (!(x + y <= 1)) return -1;
  return x > 0 && y > 0 ? x / (x + y) : (underflow(u, v, a, b, x, y) ?? -1);
}

/** The greatest v that accepts each u, negated. Powers that may underflow stay in doubt. */
export function traceJohnkBorder(block: Block, a: number, b: number): void {
  const height = (u: number): number => (u > exp(-700 * a) ? -pow(1 - pow(u, 1 / a), b) : NaN);
  traceBorder(block, a, b, height, [], -exp(-700 * b));
}

export function johnk(underflow: Underflow): BetaSampler {
  return {
    draw(source, a, b) {
      for (;;) {
        const x = johnkTrial(source.double(), source.double(), a, b, underflow);
        if (x !== -1) return x;
      }
    },
  };
}
