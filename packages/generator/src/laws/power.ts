// The power distribution on [0, 1].
import {
  type Elementary,
  type Law,
  negateAll,
  parameter,
  rootOfUniform,
  type Sampler,
  type Variate,
} from '@samestream/core/internal';
import { expm1, expm1All } from '@samestream/math/internal';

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
  build: ({ standardExponential }) => rootOfUniform(standardExponential, COMPLEMENT_BY_EXPM1),
};
