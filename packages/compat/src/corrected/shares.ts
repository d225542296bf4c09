// Beta and Dirichlet variates as shares of a sum of gammas, none of which underflows or overflows on the way.

import { breaksSticks, type GeneratorTable } from '@samestream/generator/internal';
import { exp, log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { mended } from '../mended.js';
import { type Correction, finite } from './mend.js';
import { liftFor, SAFE_SHAPE, splitGamma } from './split-gamma.js';

/** At least one alpha must be positive. */
function drawShares(table: GeneratorTable, source: Source, alpha: readonly number[]): number[] {
  const largest = alpha.reduce((a, b) => Math.max(a, b));
  const lift = liftFor(largest);
  const room = largest > 1e290 ? 0x100000000 : 1;
  const gammas = alpha.map((shape) =>
    shape === 0 ? { body: 0, decay: Infinity } : splitGamma(table, source, shape * lift),
  );
  const least = gammas.reduce((decay, gamma) => Math.min(decay, gamma.decay), Infinity);
  const sum = gammas.reduce((total, { body, decay }) => total + (body / room) * exp(least - decay), 0);
  return gammas.map(({ body, decay }) => {
    const weight = exp(least - decay);
    return weight > 1e-280 ? ((body / room) * weight) / sum : exp(log(body / room / sum) + (least - decay));
  });
}

export const betaInRange: Correction = {
  beta: (table, usual) =>
    mended(
      usual,
      (a, b) => ((a < SAFE_SHAPE && b > 1) || a + b > 1e300 || Math.max(a, b) < 1e-300) && finite(a, b),
      (source, a, b) => drawShares(table, source, [a, b])[0],
    ),
};

function outOfRange(alpha: Float64Array): boolean {
  const sum = alpha.reduce((total, value) => total + value, 0);
  const extreme = breaksSticks(alpha) || alpha.some((value) => value > 0 && value < SAFE_SHAPE) || sum > 1e300;
  return extreme && sum > 0 && alpha.every((value) => finite(value));
}

export const dirichletInRange: Correction = {
  dirichlet: (table, usual) => ({
    fill(source, out, alpha) {
      if (!outOfRange(alpha)) return usual.fill(source, out, alpha);
      const shapes = Array.from(alpha);
      for (let start = 0; start < out.length; start += alpha.length) out.set(drawShares(table, source, shapes), start);
    },
  }),
};
