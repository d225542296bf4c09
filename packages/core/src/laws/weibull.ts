// A root of an exponential. A shape of 0 gives 0 and draws nothing.

import { pow, powAll } from '@samestream/math/internal';
import { setReciprocal } from '../block/arithmetic.js';
import { type Law, parameter, type Sampler, type Variate } from '../law.js';

export const weibull: Law<{ standardExponential: Variate }, Sampler<[a: number]>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'unsigned')],
  build: ({ standardExponential }) => ({
    draw: (source, a) => (a === 0 ? 0 : pow(standardExponential.draw(source), 1 / a)),
    fill(block, x, a) {
      if (!block.within(a, Number.MIN_VALUE, Infinity)) return false;
      standardExponential.fill(block, x);
      powAll(x, setReciprocal(block.spare(), a, block.count), block.count);
      return true;
    },
  }),
};
