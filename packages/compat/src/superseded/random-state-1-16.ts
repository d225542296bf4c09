// RandomState before it was rewritten for NumPy 1.17.
import { johnk, noncentralChisquare, smallGamma } from '@samestream/core/internal';
import type { Alternative } from '../changes/change.js';
import { unlessBothZero } from './beta.js';

export const zeroShapeDraws: Alternative = {
  legacy: {
    standardGamma: ({ standardExponential }, later) => ({
      draw: (source, shape) => (shape === 0 ? smallGamma(source, standardExponential, 0) : later.draw(source, shape)),
    }),
  },
};

export const noBytesNoWord: Alternative = { legacy: { wordsForBytes: () => (length) => Math.ceil(length / 4) } };

export const nanNoncentralityIgnored: Alternative = { legacy: { noncentralChisquare } };

export const doubleZeroRetried: Alternative = { legacy: { smallBeta: () => johnk(unlessBothZero) } };
