// Beta variates for parameters of at most 1, after Jöhnk, "Erzeugung von betaverteilten und gammaverteilten
// Zufallszahlen" (1964). A trial takes two uniforms.

import { pow, powAll } from '@samestream/math/internal';
import { BLOCK } from '@samestream/runtime/internal';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import type { Sampler } from '../law.js';

/**
 * Ends a trial of Jöhnk's method in which x = u^(1/a) or y = v^(1/b) underflowed. Undefined asks for another trial.
 */
export type Underflow = (u: number, v: number, a: number, b: number, x: number, y: number) => number | undefined;

export type BetaSampler = Sampler<[a: number, b: number]>;

function finish(u: number, v: number, a: number, b: number, x: number, y: number, underflow: Underflow): number {
  if (!(x + y <= 1)) return -1;
  return x > 0 && y > 0 ? x / (x + y) : (underflow(u, v, a, b, x, y) ?? -1);
}

/** The variate that two uniforms give, or −1 if it is rejected. */
export function johnkTrial(u: number, v: number, a: number, b: number, underflow: Underflow): number {
  return finish(u, v, a, b, pow(u, 1 / a), pow(v, 1 / b), underflow);
}

/**
 * Takes the powers of a run of trials at once, as if all will be accepted. A rejection shifts the later trials onto
 * other parameters, so unless those are steady, the run ends there and the next is about twice as long as this was.
 */
function fillJohnk(block: Block, x: Float64Array, a: Float64Array, b: Float64Array, underflow: Underflow): true {
  const { source, count, steady } = block;
  const [pairs, powers, exponents] = [block.spare(), block.spare(), block.spare()];
  for (let done = 0, run = steady ? BLOCK : 16; done < count; ) {
    const end = Math.min(BLOCK, 2 * (count - done));
    uniforms(source, pairs, end);
    for (let start = 0; start < end; ) {
      const length = Math.min(run, end - start);
      for (let j = 0; j < length; j += 2) {
        powers[j] = pairs[start + j];
        powers[j + 1] = pairs[start + j + 1];
        exponents[j] = 1 / a[done + (j >> 1)];
        exponents[j + 1] = 1 / b[done + (j >> 1)];
      }
      powAll(powers, exponents, length);
      let j = 0;
      for (let accepted = 1; j < length && (steady || accepted === 1); j += 2) {
        const first = powers[j];
        const second = powers[j + 1];
        x[done] = first / (first + second);
        accepted = Number(first + second <= 1);
        if (!(first > 0 && second > 0)) {
          x[done] = finish(pairs[start + j], pairs[start + j + 1], a[done], b[done], first, second, underflow);
          accepted = Number(x[done] !== -1);
        }
        done += accepted;
      }
      start += j;
      if (!steady) run = 2 * j + 4;
    }
  }
  return true;
}

export function johnk(underflow: Underflow): BetaSampler {
  return {
    draw(source, a, b) {
      for (;;) {
        const x = johnkTrial(source.double(), source.double(), a, b, underflow);
        if (x !== -1) return x;
      }
    },
    fill: (block, x, a, b) => fillJohnk(block, x, a, b, underflow),
  };
}
