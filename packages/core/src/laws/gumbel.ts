// Gumbel variates by inversion. Each takes one uniform, and redraws a zero.

import { log, logAll } from '@samestream/math/internal';
import { complementAll, negateAll, shiftAndScale } from '../block/arithmetic.js';
import { positiveUniform, positiveUniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';

export const gumbel: Law<unknown, Sampler<[loc: number, scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('loc', 'any', 0), /* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: () => ({
    draw: (source, loc, scale) => loc - scale * log(-log(1 - positiveUniform(source))),
    fill({ source, count }, x, loc, scale) {
      positiveUniforms(source, x, count);
      complementAll(x, count);
      for (let twice = 0; twice < 2; twice++) {
        logAll(x, count);
        negateAll(x, count);
      }
      return shiftAndScale(x, loc, scale, count);
    },
  }),
};
