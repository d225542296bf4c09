// Uniform between two bounds, which may come in either order.

import { addAll, allWithin, spreadBetween } from '../block/arithmetic.js';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';

/** Whether each high is above its low, by a finite amount. */
export function ascend(block: Block, low: Float64Array, high: Float64Array): boolean {
  return allWithin(addAll(block.copy(high), low, block.count, -1), Number.MIN_VALUE, Number.MAX_VALUE, block.count);
}

export const uniform: Law<unknown, Sampler<[low: number, high: number]>> = {
  parameters: [/* @__PURE__ */ parameter('low', 'finite', 0), /* @__PURE__ */ parameter('high', 'finite', 1)],
  joint: (low, high) => (Number.isFinite(Number(high) - Number(low)) ? undefined : 'high - low must be finite'),
  jointHolds: ascend,
  build: () => ({
    draw: (source, low, high) => low + (high - low) * source.double(),
    fill: ({ source, count }, x, low, high) => uniforms(source, x, count) && spreadBetween(x, low, high, count),
  }),
};
