// A Poisson count whose mean is a gamma variate.

import type { Whole } from '@samestream/runtime/internal';
import { type Law, parameter, type Sampler } from '../law.js';

export const negativeBinomial: Law<
  { gamma: Sampler<[shape: number, scale: number]>; poisson: Sampler<[lam: number], Whole> },
  Sampler<[n: number, p: number], Whole>
> = {
  parameters: [/* @__PURE__ */ parameter('n', 'positive'), /* @__PURE__ */ parameter('p', 'probability')],
  discrete: true,
  build: ({ gamma, poisson }) => ({
    draw: (source, n, p) => poisson.draw(source, gamma.draw(source, n, (1 - p) / p)),
  }),
};
