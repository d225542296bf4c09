import { quotient, wrappedOnce } from '@samestream/generator/internal';
import { once } from '@samestream/runtime/internal';
import { mended } from '../mended.js';
import { asFraction } from './fraction.js';
import { type Correction, finite } from './mend.js';

/** Enough to leave a hundred good bits after the whole turns of the largest double are taken off. */
const ONE = 1n << 1200n;

function arccotangent(x: bigint): bigint {
  let sum = 0n;
  for (let power = ONE / x, odd = 1n; power !== 0n; power /= -x * x, odd += 2n) sum += power / odd;
  return sum;
}

/** 2π times ONE, by Machin's formula. */
const turn = once(() => 32n * arccotangent(5n) - 8n * arccotangent(239n));

function reduced(angle: number): number {
  if (Math.abs(angle) <= 1e6) return wrappedOnce(angle % (2 * Math.PI));
  const [numerator, denominator] = asFraction(angle);
  return wrappedOnce(quotient(((numerator * ONE) / denominator) % turn(), ONE));
}

/**
 * For a large kappa, the chord 2·sin(θ/2) is normal with variance 1/(kappa − 1/4), up to a factor of
 * exp(chord⁴/64). From a kappa of 1e4 that moves less than 1e-9 of the mass.
 */
export const preciseAngles: Correction = {
  vonmises: ({ standardNormal }, usual) =>
    mended(
      usual,
      (mu, kappa) => (kappa > 1e4 || Math.abs(mu) > 1e6) && finite(mu, kappa),
      (source, mu, kappa) => {
        if (kappa <= 1e4) return usual.draw(source, reduced(mu), kappa);
        const chord = standardNormal.draw(source) / Math.sqrt(kappa - 0.25);
        const square = chord * chord;
        return wrappedOnce(reduced(mu) + chord * (1 + square * (1 / 24 + square * (3 / 640))));
      },
    ),
};
