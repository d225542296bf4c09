// Pareto II variates from one exponential.
import { divideAll, type Law, parameter, type Sampler, type Variate } from '@samestream/core/internal';
import { expm1, expm1All } from '@samestream/math/internal';

export const pareto: Law<{ standardExponential: Variate }, Sampler<[a: number]>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'positive')],
  build: ({ standardExponential }) => ({
    draw: (source, a) => expm1(standardExponential.draw(source) / a),
    fill(block, x, a) {
      standardExponential.fill(block, x);
      divideAll(x, a, block.count);
      expm1All(x, block.count);
      return true;
    },
  }),
};
