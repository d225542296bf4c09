// F and t variates whose gammas, or their products with the degrees of freedom, leave the range of doubles.

import type { GeneratorTable } from '@samestream/generator/internal';
import { exp, log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { mended } from '../mended.js';
import { type Correction, finite } from './mend.js';
import { MAX_MIXED_NONCENTRALITY } from './poisson.js';
import { liftFor, SAFE_SHAPE, type SplitGamma, splitGamma } from './split-gamma.js';

function outOfRange(dfnum: number, dfden: number, nonc = 0): boolean {
  const extreme = Math.min(dfnum, dfden) < 2 * SAFE_SHAPE || Math.max(dfnum, dfden, nonc) > 1e150;
  return extreme && finite(dfnum, dfden, nonc);
}

/** Half a noncentral chi-square variate. */
function numerator(table: GeneratorTable, source: Source, df: number, nonc: number): SplitGamma {
  if (nonc === 0) return splitGamma(table, source, df / 2);
  if (df <= 1 && nonc <= MAX_MIXED_NONCENTRALITY) {
    return splitGamma(table, source, df / 2 + Number(table.poisson.draw(source, nonc / 2)));
  }
  const central = table.standardGamma.draw(source, Math.max(0, df - 1) / 2);
  const shifted = table.standardNormal.draw(source) + Math.sqrt(nonc);
  return { body: central + 0.5 * shifted * shifted, decay: 0 };
}

function fRatio(table: GeneratorTable, source: Source, dfnum: number, dfden: number, nonc: number): number {
  const lift = liftFor(Math.max(dfnum, dfden));
  const top = numerator(table, source, dfnum * lift, nonc);
  const bottom = splitGamma(table, source, (dfden * lift) / 2);
  // Without decay the law can be narrow, and logarithms would blur it.
  const direct = top.body / dfnum / (bottom.body / dfden);
  if (top.decay === 0 && bottom.decay === 0 && direct < Infinity) return direct;
  return exp(log(top.body) - log(dfnum) - (log(bottom.body) - log(dfden)) + (bottom.decay - top.decay));
}

export const ratiosInRange: Correction = {
  f: (table, usual) =>
    mended(
      usual,
      (dfnum, dfden) => outOfRange(dfnum, dfden),
      (source, dfnum, dfden) => fRatio(table, source, dfnum, dfden, 0),
    ),
  noncentralF: (table, usual) =>
    mended(usual, outOfRange, (source, dfnum, dfden, nonc) => fRatio(table, source, dfnum, dfden, nonc)),
  standardT: (table, usual) =>
    mended(
      usual,
      (df) => df < 2 * SAFE_SHAPE,
      (source, df) => {
        const z = table.standardNormal.draw(source);
        const { body, decay } = splitGamma(table, source, df / 2);
        return z === 0 ? z : Math.sign(z) * exp(log(Math.abs(z)) + 0.5 * (log(df) - log(2 * body) + decay));
      },
    ),
};
