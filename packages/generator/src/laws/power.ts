// A root of a uniform, which is made from one exponential.
import {
  type Elementary,
  type Law,
  negateAll,
  parameter,
  type Sampler,
  setReciprocal,
  type Variate,
} from '@samestream/core/internal';
import { expm1, expm1All, pow, powAll } from '@samestream/math/internal';

/** 1 − e^x. */
export const COMPLEMENT_BY_EXPM1: Elementary = {
  of: (x) => -expm1(x),
  ofAll(x, count) {
    expm1All(x, count);
    negateAll(x, count);
  },
};

export const power: Law<{ standardExponential: Variate }, Sampler<[a: number]>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'positive')],
  build: ({ standardExponential }) => ({
    draw: (source, a) => pow(-expm1(-standardExponential.draw(source)), 1 / a),
    fill(block, x, a) {
      const { count } = block;
      standardExponential.fill(block, x);
      negateAll(x, count);
      COMPLEMENT_BY_EXPM1.ofAll(x, count);
      powAll(x, setReciprocal(block.spare(), a, count), count);
      return true;
    },
  }),
};
