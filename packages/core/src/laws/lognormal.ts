// The exponential of a normal.

import { exp, expAll } from '@samestream/math/internal';
import { shiftAndScale } from '../block/arithmetic.js';
import { type Law, parameter, type Sampler, type Variate } from '../law.js';

export const lognormal: Law<{ standardNormal: Variate }, Sampler<[mean: number, sigma: number]>> = {
  parameters: [/* @__PURE__ */ parameter('mean', 'any', 0), /* @__PURE__ */ parameter('sigma', 'unsigned', 1)],
  build: ({ standardNormal }) => ({
    draw: (source, mean, sigma) => exp(mean + sigma * standardNormal.draw(source)),
    fill(block, x, mean, sigma) {
      standardNormal.fill(block, x);
      shiftAndScale(x, mean, sigma, block.count);
      expAll(x, block.count);
      return true;
    },
  }),
};
