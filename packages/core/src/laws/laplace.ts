// Laplace variates by inversion. Each takes one uniform, and redraws a zero.

import { log, logAll } from '@samestream/math/internal';
import { addAll, replaceAbove, setLinear, shiftAndScale } from '../block/arithmetic.js';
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
      const u = block.spare();
      positiveUniforms(source, u, count);
      const half = block.constant(0.5);
      const signed = replaceAbove(setLinear(block.spare(), -1, scale, count), scale, half, u, count);
      addAll(setLinear(x, -1, u, count, 2), u, count, -1);
      replaceAbove(x, setLinear(block.spare(), 2, u, count), half, u, count);
      logAll(x, count);
      return shiftAndScale(x, loc, signed, count);
    },
  }),
};
