// Geometric counts. From p = 1/3 up, one uniform is compared with the running sum of the probabilities; below that
// each stream has its own inversion.

import type { Source, Whole } from '@samestream/runtime/internal';
import { noAnswer } from '@samestream/runtime/internal';
import type { Sampler } from './sampler.js';

export type GeometricSampler = Sampler<[p: number], Whole>;

export function geometric(invert: (source: Source, p: number) => Whole): GeometricSampler {
  return {
    draw(source, p) {
      if (p < 1 / 3) return invert(source, p);
      const u = source.double();
      let count = 1;
      for (let mass = p, sum = p; u > sum; count++) {
        // The rounded sum can settle just below the very largest uniforms.
        if (mass === 0) throw noAnswer('another seed');
        mass *= 1 - p;
        sum += mass;
      }
      return count;
    },
  };
}
