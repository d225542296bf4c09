// Geometric counts. From p = 1/3 up, one uniform is compared with the running sum of the probabilities; below that
// each stream has its own inversion.

import { noAnswer, type Whole } from '@samestream/runtime/internal';
import { divideAll } from '../block/arithmetic.js';
import { type Block, PLACES } from '../block/block.js';
import type { Sampler } from '../law.js';
import type { Elementary } from './complement.js';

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

/**
 * Turns a column of variates into counts: they are uniforms where p is searched. Elsewhere `toLogs` makes them
 * logarithms of uniforms, to divide by that of 1 − p.
 */
export function finishGeometric(
  block: Block,
  x: Float64Array,
  p: Float64Array,
  toLogs: Elementary['ofAll'],
  logComplement: Elementary,
): true {
  const { count, steady } = block;
  if (steady && p[0] < SEARCHED_FROM) {
    toLogs(x, count);
    divideAll(x, block.constant(logComplement.of(p[0])), count);
    for (let i = 0; i < count; i++) x[i] = Math.ceil(x[i]) + 0;
    return true;
  }
  const [variates, rates] = [block.spare(), block.spare()];
  let listed = 0;
  for (let i = 0; i < count; i++) {
    const searched = Number(p[i] >= SEARCHED_FROM);
    PLACES[listed] = i;
    variates[listed] = x[i];
    rates[listed] = p[i];
    listed += 1 - searched;
    x[i] = searchGeometric(searched * x[i], p[i]);
  }
  toLogs(variates, listed);
  logComplement.ofAll(rates, listed);
  for (let j = 0; j < listed; j++) x[PLACES[j]] = Math.ceil(variates[j] / rates[j]) + 0;
  return true;
}
