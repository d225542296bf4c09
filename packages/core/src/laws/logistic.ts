// Logistic variates by inversion. Each takes one uniform, and redraws a zero.

import { log, logAll } from '@samestream/math/internal';
import { divideAll, setLinear, shiftAndScale } from '../block/arithmetic.js';
import { positiveUniform, positiveUniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';

export const logistic: Law<unknown, Sampler<[loc: number, scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('loc', 'any', 0), /* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: () => ({
    draw(source, loc, scale) {
      const u = positiveUniform(source);
      return loc + scale * log(u / (1 - u));
    },
    fill(block, x, loc, scale) {
      const { source, count } = block;
      positiveUniforms(source, x, count);
      divideAll(x, setLinear(block.spare(), -1, x, count, 1), count);
      logAll(x, count);
      return shiftAndScale(x, loc, scale, count);
    },
  }),
};
