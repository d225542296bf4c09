// Laplace variates by inversion. Each takes one uniform, and redraws a zero.

import { log, logAll } from '@samestream/math/internal';
import { either, shiftAndScale } from '../block/arithmetic.js';
import { positiveUniform, positiveUniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';

export const laplace: Law<unknown, Sampler<[loc: number, scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('loc', 'any', 0), /* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: () => ({
    draw(source, loc, scale) {
      const u = positiveUniform(source);
      return u < 0.5 ? loc + scale * log(u + u) : loc - scale * log(2 - u - u);
    },
    fill(block, x, loc, scale) {
      const { source, count } = block;
      const signed = block.spare();
      positiveUniforms(source, x, count);
      for (let i = 0; i < count; i++) {
        const u = x[i];
        x[i] = either(u < 0.5, u + u, 2 - u - u);
        signed[i] = either(u < 0.5, scale[i], -scale[i]);
      }
      logAll(x, count);
      return shiftAndScale(x, loc, signed, count);
    },
  }),
};
