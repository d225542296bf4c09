// Exponentials by inversion, and the laws that are a function of one. Each takes one uniform.

import { fillUniform, type GeometricSampler, geometric, type Sampler, type Standard } from '@samestream/core/internal';
import { exp, log, pow } from '@samestream/math/internal';
import { castToInt64, type Source } from '@samestream/runtime/internal';

export class InvertedExponential implements Standard {
  draw(source: Source): number {
    return -log(1 - source.double());
  }

  fill(source: Source, out: Float64Array): true {
    this.fillScaled(source, out, -0, 1);
    return true;
  }

  fillScaled(source: Source, out: Float64Array, shift: number, scale: number): void {
    fillUniform(source, out);
    for (let i = 0; i < out.length; i++) out[i] = shift + scale * -log(1 - out[i]);
  }
}

/** The subtraction loses digits as the shape grows. */
export function plainPareto({ standardExponential }: { standardExponential: Sampler }): Sampler<[a: number]> {
  return { draw: (source, a) => exp(standardExponential.draw(source) / a) - 1 };
}

export function plainPower({ standardExponential }: { standardExponential: Sampler }): Sampler<[a: number]> {
  return { draw: (source, a) => pow(1 - exp(-standardExponential.draw(source)), 1 / a) };
}

/** `logComplement` gives log(1 − u). */
export function invertedRayleigh(logComplement: (u: number) => number): Sampler<[scale: number]> {
  return { draw: (source, scale) => scale * Math.sqrt(-2 * logComplement(source.double())) };
}

/** Forming 1 − p loses the digits of a small p, and all of them below 6e-17. */
export function invertedGeometric(logComplement: (u: number) => number): GeometricSampler {
  return geometric((source, p) => castToInt64(Math.ceil(logComplement(source.double()) / log(1 - p))));
}
