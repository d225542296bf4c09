// Gamma variates of a shape below 1, by rejection from a power law joined to an exponential tail (Devroye 1986, chapter
// IX). They underflow to 0 with a chance near 2^(−1074·shape).
import { log, pow } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import type { Block } from '../block/block.js';
import type { Sampler } from '../law.js';
import { traceBorder } from './border.js';

function excessOf(u: number, shape: number): number {
  return u <= 1 - shape ? 0 : -log((1 - u) / shape);
}

function candidate(u: number, shape: number, excess: number): number {
  return pow(u <= 1 - shape ? u : 1 - shape + shape * excess, 1 / shape);
}

/** Each trial takes a uniform and an exponential. */
export function smallGamma(source: Source, exponential: Sampler, shape: number): number {
  for (;;) {
    const u = source.double();
    const allowance = exponential.draw(source);
    const excess = excessOf(u, shape);
    const x = candidate(u, shape, excess);
    if (x <= allowance + excess) return x;
  }
}

/** The least exponential that accepts each uniform. It rises until the tail starts, and is 0 where the excess is 1. */
export function traceGammaBorder(block: Block, shape: number): void {
  const height = (u: number): number => candidate(u, shape, excessOf(u, shape)) - excessOf(u, shape);
  traceBorder(block, shape, 0, height, [1 - shape, 1 - shape * 0.3678794411714423]);
}
