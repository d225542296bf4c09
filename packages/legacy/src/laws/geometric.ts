// Geometric counts from one uniform, by inversion when p is too small for a search. Forming 1 − p loses the digits of a
// small p, and all of them below 6e-17.
import {
  BY_LOG,
  BY_LOG1P,
  type Elementary,
  finishGeometric,
  type GeometricSampler,
  type Law,
  parameter,
  roughLog,
  SAFE_CHANCE,
  type Sampler,
  SEARCHED_FROM,
  searchGeometric,
  uniforms,
} from '@samestream/core/internal';
import { log } from '@samestream/math/internal';
import { castToInt64, type Whole } from '@samestream/runtime/internal';

export function invertedGeometric(logComplement: Elementary): GeometricSampler {
  const last = { p: NaN, logFailure: NaN, mean: NaN };
  return {
    draw(source, p) {
      if (p >= SEARCHED_FROM) return searchGeometric(source.double(), p);
      if (p !== last.p) {
        last.p = p;
        last.logFailure = log(1 - p);
        last.mean = -1 / last.logFailure;
      }
      const u = source.double();
      // The count needs the exact logarithm only when it is all but whole. 1 − u is exact.
      const rough = -roughLog(1 - u) * last.mean;
      const doubt = 1e-11 * last.mean;
      const count = Math.ceil(rough + doubt);
      return count < 1e9 && count > 0 && rough - doubt > count - 1
        ? count
        : castToInt64(Math.ceil(logComplement.of(u) / last.logFailure));
    },
    fill(block, x, p) {
      if (!block.within(p, SAFE_CHANCE, 1)) return false;
      return uniforms(block.source, x, block.count) && finishGeometric(block, x, p, logComplement.ofAll, BY_LOG);
    },
  };
}

export const geometric: Law<unknown, Sampler<[p: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('p', 'positiveProbability')],
  discrete: true,
  build: () => invertedGeometric(BY_LOG1P),
};
