// Multinomial counts as a chain of binomials, each given the counts before it (Davis 1993). The chain stops when no
// trials remain; the last category takes the rest, and its probability is never read.

import type { Fault, Source } from '@samestream/runtime/internal';
import { subtract, type Whole } from '@samestream/runtime/internal';
import { putCount } from '../integers/counts.js';
import type { BinomialSampler } from './binomial.js';
import type { Counts } from './sampler.js';

export interface MultinomialSampler {
  /** Writes one row from `out[start]` on, over zeros. */
  drawRow(source: Source, out: Counts, start: number, n: Whole, pvals: Float64Array): void;
  fault?(n: Whole, pvals: Float64Array): Fault | undefined;
}

export function multinomial(binomial: BinomialSampler): MultinomialSampler {
  return {
    drawRow(source, out, start, n, pvals) {
      const last = pvals.length - 1;
      let trials = n;
      let mass = 1;
      for (let i = 0; i < last; i++) {
        const count = binomial.draw(source, trials, pvals[i] / mass);
        putCount(out, start + i, count);
        trials = subtract(trials, count);
        if (trials <= 0) return;
        mass -= pvals[i];
      }
      putCount(out, start + last, trials);
    },
  };
}
