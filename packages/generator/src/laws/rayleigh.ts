// The square root of twice an exponential.
import {
  type Law,
  multiplyAll,
  parameter,
  type Sampler,
  setLinear,
  sqrtAll,
  type Variate,
} from '@samestream/core/internal';

export const rayleigh: Law<{ standardExponential: Variate }, Sampler<[scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: ({ standardExponential }) => ({
    draw: (source, scale) => scale * Math.sqrt(2 * standardExponential.draw(source)),
    fill(block, x, scale) {
      const { count } = block;
      standardExponential.fill(block, x);
      sqrtAll(setLinear(x, 2, x, count), count);
      return multiplyAll(x, scale, count);
    },
  }),
};
