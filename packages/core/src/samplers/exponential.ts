// Laws made from one standard exponential.
import { pow } from '@samestream/math/internal';
import type { Sampler, Standard } from './sampler.js';

export function exponential({ standardExponential }: { standardExponential: Standard }): Sampler<[scale: number]> {
  return {
    draw: (source, scale) => scale * standardExponential.draw(source),
    fill(source, out, scale) {
      standardExponential.fillScaled(source, out, -0, scale);
      return true;
    },
  };
}

/** A shape of 0 gives 0 and draws nothing. */
export function weibull({ standardExponential }: { standardExponential: Standard }): Sampler<[a: number]> {
  return { draw: (source, a) => (a === 0 ? 0 : pow(standardExponential.draw(source), 1 / a)) };
}
