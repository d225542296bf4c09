import type { Fault, Source } from '@samestream/runtime/internal';
import { fillGammas, type GammaSampler } from './gamma.js';

export interface DirichletSampler {
  /** Writes one row after another into `out`, which starts as zeros. */
  fill(source: Source, out: Float64Array, alpha: Float64Array): void;
  fault?(alpha: Float64Array): Fault | undefined;
}

/** One gamma for each component, times the reciprocal of their sum. When all of them underflow, the row is NaN. */
export function dirichletByGammas({ standardGamma }: { standardGamma: GammaSampler }): DirichletSampler {
  return {
    fill(source, out, alpha) {
      fillGammas(standardGamma, source, out, alpha);
      for (let start = 0; start < out.length; start += alpha.length) {
        const end = start + alpha.length;
        let sum = 0;
        for (let i = start; i < end; i++) sum += out[i];
        const reciprocal = 1 / sum;
        for (let i = start; i < end; i++) out[i] *= reciprocal;
      }
    },
  };
}
