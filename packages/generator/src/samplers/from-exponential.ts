// Laws that are a function of one standard exponential.

import { type GeometricSampler, geometric as geometricWith, type Sampler } from '@samestream/core/internal';
import { expm1, log1p, pow } from '@samestream/math/internal';
import { INT64_MAX, TWO_TO_63 } from '@samestream/runtime/internal';

interface Parts {
  standardExponential: Sampler;
}

export function pareto({ standardExponential }: Parts): Sampler<[a: number]> {
  return { draw: (source, a) => expm1(standardExponential.draw(source) / a) };
}

export function power({ standardExponential }: Parts): Sampler<[a: number]> {
  return { draw: (source, a) => pow(-expm1(-standardExponential.draw(source)), 1 / a) };
}

export function rayleigh({ standardExponential }: Parts): Sampler<[scale: number]> {
  return { draw: (source, scale) => scale * Math.sqrt(2 * standardExponential.draw(source)) };
}

/** A count that does not fit 64 bits becomes the largest that does. */
export function geometric({ standardExponential }: Parts): GeometricSampler {
  const last = { p: NaN, rate: NaN };
  return geometricWith((source, p) => {
    if (p !== last.p) {
      last.p = p;
      last.rate = -log1p(-p);
    }
    const count = Math.ceil(standardExponential.draw(source) / last.rate);
    return count < TWO_TO_63 ? count : INT64_MAX;
  });
}
