import { noncentralChisquare, type Sampler } from '@samestream/core/internal';
import type { GeneratorTable } from '@samestream/generator/internal';
import { exp, log } from '@samestream/math/internal';
import { mended } from '../mended.js';
import { type Correction, finite } from './mend.js';
import { SAFE_SHAPE, splitGamma } from './split-gamma.js';

const isHuge = (shape: number): boolean => shape > 1e20 && finite(shape);

function roundedDouble(applies: (shape: number) => boolean): Correction['standardGamma32'] {
  return ({ standardGamma }, usual) =>
    mended(usual, applies, (source, shape) => Math.fround(standardGamma.draw(source, shape)));
}

/** The Cornish–Fisher expansion, whose next term is far below the last bit. */
export const hugeShapes: Correction = {
  standardGamma: ({ standardNormal }, usual) =>
    mended(usual, isHuge, (source, shape) => {
      const z = standardNormal.draw(source);
      return shape + (Math.sqrt(shape) * z + (z * z - 1) / 3);
    }),
  standardGamma32: roundedDouble((shape) => shape > 1e6 && finite(shape)),
};

export const tinySingleShapes: Correction = { standardGamma32: roundedDouble((shape) => shape > 0 && shape < 0.001) };

/** For a law in which a gamma that underflows does no harm, and which therefore keeps NumPy's numbers. */
function plainGamma({ standardGamma }: GeneratorTable): Sampler<[shape: number, scale: number]> {
  return { draw: (source, shape, scale) => scale * standardGamma.draw(source, shape) };
}

export const scaledBeforeUnderflow: Correction = {
  gamma: (table, usual) =>
    mended(
      usual,
      (shape, scale) => shape > 0 && shape < SAFE_SHAPE && scale > 1 && finite(scale),
      (source, shape, scale) => {
        const { body, decay } = splitGamma(table, source, shape);
        return exp(log(body) + log(scale) - decay);
      },
    ),
  noncentralChisquare: (table, usual) => {
    const gamma = plainGamma(table);
    const plain = noncentralChisquare.build({
      standardNormal: table.standardNormal,
      standardGamma: table.standardGamma,
      inTurn: table.inTurn,
      poisson: table.poisson,
      chisquare: { draw: (source, df) => gamma.draw(source, df / 2, 2) },
    });
    return mended(usual, (df, nonc) => df > 1 && df < 1.1 && nonc > 0, plain.draw);
  },
};
