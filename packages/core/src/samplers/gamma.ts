// Gamma variates. Shapes above 1 follow Marsaglia and Tsang, "A simple method for generating gamma variables" (2000).
// Shapes below 1 are drawn by rejection from a power law joined to an exponential tail (Devroye 1986, chapter IX);
// they underflow to 0 with a chance near 2^(−1074·shape).
import { log, pow } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import type { Sampler, Standard } from './sampler.js';

export interface GammaSampler extends Sampler<[shape: number]> {
  /** Like `fill`, with the shapes taken in turn, over and over. */
  fillInTurn?(source: Source, out: Float64Array, shapes: ArrayLike<number>): boolean;
}

/** Each trial takes a uniform and an exponential. */
export function smallGamma(source: Source, exponential: Standard, shape: number): number {
  for (;;) {
    const u = source.double();
    const allowance = exponential.draw(source);
    const inHead = u <= 1 - shape;
    const excess = inHead ? 0 : -log((1 - u) / shape);
    const x = pow(inHead ? u : 1 - shape + shape * excess, 1 / shape);
    if (x <= allowance + excess) return x;
  }
}

/** Each trial takes a normal and a uniform. */
function largeGamma(source: Source, normal: Standard, shape: number): number {
  const centre = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * centre);
  for (;;) {
    const z = normal.draw(source);
    const root = 1 + spread * z;
    if (root <= 0) continue;
    const cube = root * root * root;
    const u = source.double();
    if (u < 1 - 0.0331 * (z * z) * (z * z) || log(u) < 0.5 * z * z + centre * (1 - cube + log(cube))) {
      return centre * cube;
    }
  }
}

/** A shape of 0 gives 0 and draws nothing. */
export function standardGamma(table: { standardNormal: Standard; standardExponential: Standard }): GammaSampler {
  const { standardNormal, standardExponential } = table;
  return {
    draw(source, shape) {
      if (!(shape <= 1)) return largeGamma(source, standardNormal, shape);
      if (shape === 1) return standardExponential.draw(source);
      return shape === 0 ? 0 : smallGamma(source, standardExponential, shape);
    },
  };
}

export function gamma({ standardGamma }: { standardGamma: GammaSampler }): Sampler<[shape: number, scale: number]> {
  return {
    draw: (source, shape, scale) => scale * standardGamma.draw(source, shape),
    fill(source, out, shape, scale) {
      if (!standardGamma.fill?.(source, out, shape)) return false;
      if (scale !== 1) for (let i = 0; i < out.length; i++) out[i] *= scale;
      return true;
    },
  };
}

/** Fills `out`, whose length is a multiple of the number of shapes, with a gamma for each shape in turn. */
export function fillGammas(sampler: GammaSampler, source: Source, out: Float64Array, shapes: ArrayLike<number>): void {
  if (sampler.fillInTurn?.(source, out, shapes)) return;
  for (let start = 0; start < out.length; start += shapes.length) {
    for (let i = 0; i < shapes.length; i++) out[start + i] = sampler.draw(source, shapes[i]);
  }
}
