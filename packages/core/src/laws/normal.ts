// A standard normal, shifted and scaled.

import { shiftAndScale } from '../block/arithmetic.js';
import { type Law, parameter, type Sampler, type Variate } from '../law.js';

export const normal: Law<{ standardNormal: Variate }, Sampler<[loc: number, scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('loc', 'any', 0), /* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: ({ standardNormal }) => ({
    draw: (source, loc, scale) => loc + scale * standardNormal.draw(source),
    fill(block, x, loc, scale) {
      standardNormal.fill(block, x);
      return shiftAndScale(x, loc, scale, block.count);
    },
  }),
};
