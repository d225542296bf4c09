// Inverse Gaussian variates, with the root in a form that cannot go negative.
import { byTwoRoots, type InTurn, type Law, parameter, type Sampler, type Variate } from '@samestream/core/internal';

function smallerRoot(y: number, mean: number, scale: number): number {
  return mean * (1 - 2 / (1 + Math.sqrt(1 + (4 * scale) / y)));
}

function smallerRoots(y: Float64Array, mean: Float64Array, scale: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) y[i] = smallerRoot(y[i], mean[i], scale[i]);
}

export const wald: Law<{ standardNormal: Variate; inTurn: InTurn }, Sampler<[mean: number, scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('mean', 'positive'), /* @__PURE__ */ parameter('scale', 'positive')],
  build: (parts) => byTwoRoots(parts, { of: smallerRoot, ofAll: smallerRoots }),
};
