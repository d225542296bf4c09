// The shared law, but only where its counts fit 64 bits.
import { amended, MAX_POISSON_MEAN, parameter, negativeBinomial as unlimited } from '@samestream/core/internal';

export const negativeBinomial: typeof unlimited = /* @__PURE__ */ amended(unlimited, {
  parameters: [/* @__PURE__ */ parameter('n', 'positiveNumber'), /* @__PURE__ */ parameter('p', 'positiveProbability')],
  joint: (n, p) =>
    ((1 - Number(p)) / Number(p)) * (Number(n) + 10 * Math.sqrt(Number(n))) > MAX_POISSON_MEAN
      ? 'n must be smaller or p larger, for the counts to fit 64 bits'
      : undefined,
});
