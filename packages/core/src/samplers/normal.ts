// Laws made from a standard normal alone.
import { exp } from '../math/exp.js';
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

export function lognormal({ standardNormal }: { standardNormal: Standard }): Sampler<[mean: number, sigma: number]> {
  return {
    draw: (source, mean, sigma) => exp(mean + sigma * standardNormal.draw(source)),
    fill(source, out, mean, sigma) {
      standardNormal.fillScaled(source, out, mean, sigma);
      for (let i = 0; i < out.length; i++) out[i] = exp(out[i]);
      return true;
    },
  };
}

export function standardCauchy({ standardNormal }: { standardNormal: Standard }): Sampler {
  return { draw: (source) => standardNormal.draw(source) / standardNormal.draw(source) };
}
