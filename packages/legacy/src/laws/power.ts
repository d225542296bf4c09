// A root of a uniform, which is made from one exponential.
import {
  complementAll,
  type Elementary,
  type Law,
  negateAll,
  parameter,
  type Sampler,
  setReciprocal,
  type Variate,
} from '@samestream/core/internal';
import { exp, expAll, pow, powAll } from '@samestream/math/internal';

/** 1 − e^x. */
export const COMPLEMENT_BY_EXP: Elementary = {
  of: (x) => 1 - exp(x),
  ofAll(x, count) {
    expAll(x, count);
    complementAll(x, count);
  },
};

export const power: Law<{ standardExponential: Variate }, Sampler<[a: number]>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'positive')],
  build: ({ standardExponential }) => ({
    draw: (source, a) => pow(1 - exp(-standardExponential.draw(source)), 1 / a),
    fill(block, x, a) {
      const { count } = block;
      standardExponential.fill(block, x);
      negateAll(x, count);
      COMPLEMENT_BY_EXP.ofAll(x, count);
      powAll(x, setReciprocal(block.spare(), a, count), count);
      return true;
    },
  }),
};
