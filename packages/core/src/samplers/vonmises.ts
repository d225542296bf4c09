// Von Mises angles, after Best and Fisher, "Efficient simulation of the von Mises distribution" (1979). Each trial
// takes two uniforms, and one more picks the side. The envelope collapses as kappa nears 1e16.

import { acos, cos, log } from '@samestream/math/internal';
import { noAnswer } from '@samestream/runtime/internal';
import type { Sampler } from './sampler.js';

const MAX_TRIALS = 2e6;

function envelope(kappa: number): number {
  if (kappa < 1e-5) return 1 / kappa + kappa;
  const tau = 1 + Math.sqrt(1 + 4 * kappa * kappa);
  const rho = (tau - Math.sqrt(2 * tau)) / (2 * kappa);
  return (1 + rho * rho) / (2 * rho);
}

function wrapped(angle: number): number {
  const turned = ((Math.abs(angle) + Math.PI) % (2 * Math.PI)) - Math.PI;
  return angle < 0 ? -turned : turned;
}

export const bestFisher: Sampler<[mu: number, kappa: number]> = {
  draw(source, mu, kappa) {
    if (Number.isNaN(kappa)) return NaN;
    if (kappa < 1e-8) return Math.PI * (2 * source.double() - 1);
    const r = envelope(kappa);
    for (let trial = 0; trial < MAX_TRIALS && r !== 1 && !Number.isNaN(r); trial++) {
      const z = cos(Math.PI * source.double());
      const cosine = (1 + r * z) / (r + z);
      const c = kappa * (r - cosine);
      const u = source.double();
      if (c * (2 - c) - u >= 0 || log(c / u) + 1 - c >= 0) {
        return wrapped((source.double() < 0.5 ? -acos(cosine) : acos(cosine)) + mu);
      }
    }
    throw noAnswer('Generator.vonmises of numpy-1.21 or later');
  },
};
