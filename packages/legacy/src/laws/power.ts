// The power distribution on [0, 1].
import {
  complementAll,
  type Elementary,
  type Law,
  parameter,
  rootOfUniform,
  type Sampler,
  type Variate,
} from '@samestream/core/internal';
import { exp, expAll } from '@samestream/math/internal';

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
  build: ({ standardExponential }) => rootOfUniform(standardExponential, COMPLEMENT_BY_EXP),
};
