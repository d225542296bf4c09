// Geometric counts. From p = 1/3 up, one uniform is compared with the running sum of the probabilities; below that
// each stream has its own inversion.

import { noAnswer, type Whole } from '@samestream/runtime/internal';
import type { Block } from '../block/block.js';
import type { Sampler } from '../law.js';

export type GeometricSampler = Sampler<[p: number], Whole>;

export const SEARCHED_FROM = 1 / 3;

/** From this p up, no inversion passes 2^53. */
export const SAFE_CHANCE = 1e-12;

export function searchGeometric(u: number, p: number): number {
  // The first steps take no branch, which would be mispredicted.
  let count = 1;
  let mass = p;
  let sum = p;
  for (let step = 0; step < 4; step++) {
    count += Number(u > sum);
    mass *= 1 - p;
    sum += mass;
  }
  for (; u > sum; count++) {
    // The rounded sum can settle just below the very largest uniforms.
    if (mass === 0) throw noAnswer('another seed');
    mass *= 1 - p;
    sum += mass;
  }
  return count;
}

/** Ends a block in which `variates` holds a uniform where p is searched, and `x` the unrounded count elsewhere. */
export function finishGeometric(
  { count, steady }: Block,
  x: Float64Array,
  variates: Float64Array,
  p: Float64Array,
): true {
  if (steady && p[0] < SEARCHED_FROM) for (let i = 0; i < count; i++) x[i] = Math.ceil(x[i]) + 0;
  else {
    // Both are worked out, because a branch between them would be mispredicted.
    for (let i = 0; i < count; i++) {
      const searched = Number(p[i] >= SEARCHED_FROM);
      x[i] = searched * searchGeometric(searched * variates[i], p[i]) + Math.ceil((1 - searched) * x[i]);
    }
  }
  return true;
}
