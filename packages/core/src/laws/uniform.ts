// Uniform between two bounds, which may come in either order.

import { shiftAndScale } from '../block/arithmetic.js';
import { uniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';

export const uniform: Law<unknown, Sampler<[low: number, high: number]>> = {
  parameters: [/* @__PURE__ */ parameter('low', 'finite', 0), /* @__PURE__ */ parameter('high', 'finite', 1)],
  joint: (low, high) => (Number.isFinite(Number(high) - Number(low)) ? undefined : 'high - low must be finite'),
  jointHolds(count, low, high) {
    for (let i = 0; i < count; i++) if (!(high[i] - low[i] < Infinity && high[i] - low[i] > 0)) return false;
    return true;
  },
  build: () => ({
    draw: (source, low, high) => low + (high - low) * source.double(),
    fill(block, x, low, high) {
      const { source, count } = block;
      const width = block.constant(-1);
      shiftAndScale(width, high, low, count);
      uniforms(source, x, count);
      return shiftAndScale(x, low, width, count);
    },
  }),
};
