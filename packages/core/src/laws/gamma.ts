// A standard gamma, scaled.

import { multiplyAll } from '../block/arithmetic.js';
import { type Law, parameter, type Sampler } from '../law.js';

export const gamma: Law<{ standardGamma: Sampler<[shape: number]> }, Sampler<[shape: number, scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('shape', 'unsigned'), /* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: ({ standardGamma }) => ({
    draw: (source, shape, scale) => scale * standardGamma.draw(source, shape),
    fill: (block, x, shape, scale) =>
      standardGamma.fill?.(block, x, shape) === true && multiplyAll(x, scale, block.count),
  }),
};
