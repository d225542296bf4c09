// Beta variates for parameters of at most 1, after Jöhnk, "Erzeugung von betaverteilten und gammaverteilten
// Zufallszahlen" (1964). A trial takes two uniforms.
import { exp, pow, powAll } from '@samestream/math/internal';
import { BLOCK } from '@samestream/runtime/internal';
import { setLinear } from '../block/arithmetic.js';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import type { Sampler } from '../law.js';
import { roughLog } from './rough.js';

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

/** Whether the trial at `at` is accepted, without its powers. Undefined if that is in doubt. */
function roughVerdict(pairs: Float64Array, exponents: Float64Array, at: number): boolean | undefined {
  const u = pairs[at];
  const v = pairs[at + 1];
  const logX = roughLog(u) * exponents[at];
  const logY = roughLog(v) * exponents[at + 1];
  if (u * v > 0 && logX * logY > 0 && (logX > -700 || logY > -700)) {
    if ((Number(logX < -0.7) & Number(logY < -0.7)) | Number(u + v < 0.999999)) return true;
    const excess = exp(Math.max(logX, -99)) + exp(Math.max(logY, -99)) - 1;
    if (Math.abs(excess) > 1e-9) return excess < 0;
  }
  return undefined;
}

/**
 * Takes the powers of many trials at once, never more of them than are sure to be needed. A rejection shifts the later
 * trials onto other parameters, so unless those are steady, the accepted trials are found first.
 */
function fillJohnk(block: Block, x: Float64Array, a: Float64Array, b: Float64Array, underflow: Underflow): true {
  const { source, count, steady } = block;
  const [pairs, powers, exponents] = [block.spare(), block.spare(), block.spare()];
  for (let done = 0; done < count; ) {
    const drawn = Math.min(BLOCK, 2 * (count - done));
    uniforms(source, pairs, drawn);
    let end = 0;
    for (let i = 0; i < drawn; i += 2) {
      const at = done + (end >> 1);
      pairs[end] = pairs[i];
      pairs[end + 1] = pairs[i + 1];
      exponents[end] = 1 / a[at];
      exponents[end + 1] = 1 / b[at];
      const verdict = steady || roughVerdict(pairs, exponents, end);
      if (verdict ?? johnkTrial(pairs[end], pairs[end + 1], a[at], b[at], underflow) !== -1) end += 2;
    }
    powAll(setLinear(powers, 1, pairs, end), exponents, end);
    for (let i = 0; i < end; i += 2) {
      const first = powers[i];
      const second = powers[i + 1];
      if (first > 0 && second > 0) {
        x[done] = first / (first + second);
        done += Number(first + second <= 1);
      } else {
        x[done] = finish(pairs[i], pairs[i + 1], a[done], b[done], first, second, underflow);
        done += Number(x[done] !== -1);
      }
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
