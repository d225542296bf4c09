// RandomState before it was rewritten for NumPy 1.17.
import { johnk, noncentralChisquare, smallGamma } from '@samestream/core/internal';
import type { Alternative } from '../changes/change.js';
import { mended } from '../mended.js';
import { unlessBothZero } from './beta.js';

export const zeroShapeDraws: Alternative = {
  legacy: {
    standardGamma: ({ standardExponential }, later) =>
      mended(
        later,
        (shape) => shape === 0,
        (source) => smallGamma(source, standardExponential, 0),
      ),
  },
};

export const noBytesNoWord: Alternative = { legacy: { wordsForBytes: () => (length) => Math.ceil(length / 4) } };

export const nanNoncentralityIgnored: Alternative = { legacy: { noncentralChisquare: noncentralChisquare.build } };

export const doubleZeroRetried: Alternative = { legacy: { smallBeta: () => johnk(unlessBothZero) } };
