// Pareto II variates from one exponential. The subtraction loses digits as the shape grows.
import { divideAll, type Law, parameter, type Sampler, setLinear, type Variate } from '@samestream/core/internal';
import { exp, expAll } from '@samestream/math/internal';

export const pareto: Law<{ standardExponential: Variate }, Sampler<[a: number]>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'positive')],
  build: ({ standardExponential }) => ({
    draw: (source, a) => exp(standardExponential.draw(source) / a) - 1,
    fill(block, x, a) {
      const { count } = block;
      standardExponential.fill(block, x);
      divideAll(x, a, count);
      expAll(x, count);
      setLinear(x, 1, x, count, -1);
      return true;
    },
  }),
};
