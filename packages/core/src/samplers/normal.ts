// Laws made from a standard normal alone.
import { exp } from '@samestream/math/internal';
import { commonKernels } from '../stream/common-kernels.js';
import type { Sampler, Standard } from './sampler.js';

export function normal({ standardNormal }: { standardNormal: Standard }): Sampler<[loc: number, scale: number]> {
  return {
    draw: (source, loc, scale) => loc + scale * standardNormal.draw(source),
    fill(source, out, loc, scale) {
      standardNormal.fillScaled(source, out, loc, scale);
      return true;
    },
  };
}

export function exponentiate(values: Float64Array): void {
  const kernels = commonKernels(values.length);
  if (!kernels) {
    for (let i = 0; i < values.length; i++) values[i] = exp(values[i]);
    return;
  }
  const { doubles, exports } = kernels;
  kernels.fill(
    values,
    doubles,
    (done, count, start) => {
      if (done === 0) doubles.set(values.subarray(start, start + count));
      return exports.exponentiate(done, count, 0, 0, 0);
    },
    (slot) => {
      doubles[slot] = exp(doubles[slot]);
    },
  );
}

export function lognormal({ standardNormal }: { standardNormal: Standard }): Sampler<[mean: number, sigma: number]> {
  return {
    draw: (source, mean, sigma) => exp(mean + sigma * standardNormal.draw(source)),
    fill(source, out, mean, sigma) {
      standardNormal.fillScaled(source, out, mean, sigma);
      exponentiate(out);
      return true;
    },
  };
}

export function standardCauchy({ standardNormal }: { standardNormal: Standard }): Sampler {
  return { draw: (source) => standardNormal.draw(source) / standardNormal.draw(source) };
}
