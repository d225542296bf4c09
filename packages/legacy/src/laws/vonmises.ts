// Von Mises angles by Best and Fisher's method, whatever the kappa.
import { bestFisher, type Law, parameter, type Sampler } from '@samestream/core/internal';

export const vonmises: Law<unknown, Sampler<[mu: number, kappa: number]>> = {
  parameters: [/* @__PURE__ */ parameter('mu', 'any'), /* @__PURE__ */ parameter('kappa', 'unsigned')],
  build: () => bestFisher,
};
