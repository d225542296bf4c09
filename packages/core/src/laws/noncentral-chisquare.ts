// The noncentral chi-square law. Above one degree of freedom, one of them carries the noncentrality; otherwise it is a
// Poisson mixture. The APIs differ in what a NaN noncentrality draws.

import { add, type Whole } from '@samestream/runtime/internal';
import { addAll, copyAll, multiplyAll, setLinear, sqrtAll } from '../block/arithmetic.js';
import type { Block } from '../block/block.js';
import type { InTurn } from '../block/in-turn.js';
import { MIXED, NORMAL, POISSON } from '../block/kinds.js';
import { type Law, parameter, type Sampler } from '../law.js';
import { halves } from './chisquare.js';

export interface NoncentralParts {
  standardNormal: Sampler;
  standardGamma: Sampler<[shape: number]>;
  inTurn: InTurn;
  chisquare: Sampler<[df: number]>;
  poisson: Sampler<[lam: number], Whole>;
}

/** Whether every variate is a plain chi-square plus the square of a shifted normal. */
export function isShiftedSquare(block: Block, df: Float64Array, nonc: Float64Array): boolean {
  return block.within(df, 1.1, 1e15) && block.within(nonc, Number.MIN_VALUE, Infinity);
}

/** x = 2·gamma + (normal + √nonc)². */
export function setShiftedSquares(
  x: Float64Array,
  [gammas, normals]: Float64Array[],
  nonc: Float64Array,
  count: number,
): true {
  copyAll(x, nonc, count);
  sqrtAll(x, count);
  multiplyAll(addAll(x, normals, count), x, count);
  addAll(x, gammas, count, 2);
  return true;
}

export const noncentralChisquare: Law<NoncentralParts, Sampler<[df: number, nonc: number]>> = {
  parameters: [/* @__PURE__ */ parameter('df', 'positive'), /* @__PURE__ */ parameter('nonc', 'unsigned')],
  build: ({ standardNormal, standardGamma, inTurn, chisquare, poisson }) => ({
    draw(source, df, nonc) {
      if (nonc === 0) return chisquare.draw(source, df);
      if (df > 1) {
        const central = chisquare.draw(source, df - 1);
        const shifted = standardNormal.draw(source) + Math.sqrt(nonc);
        return central + shifted * shifted;
      }
      const pairs = poisson.draw(source, nonc / 2);
      return chisquare.draw(source, df + Number(add(pairs, pairs)));
    },

    fill(block, x, df, nonc) {
      if (block.within(nonc, 0, 0)) return chisquare.fill?.(block, x, df) === true;
      if (block.within(df, 0.1, 1) && block.within(nonc, 1e-300, 1e15)) {
        const { count } = block;
        const [, counts, gammas] = [
          block.constant(0.5),
          block.constant(POISSON),
          block.constant(MIXED),
          block.copy(nonc),
        ];
        const shapes = halves(block, df);
        const drawn = inTurn(block, [counts, gammas], (source, kind, row) => {
          if (kind === POISSON) return Number(poisson.draw(source, nonc[row] / 2));
          return standardGamma.draw(source, counts[row] + shapes[row]);
        });
        setLinear(x, 2, gammas, count);
        return drawn;
      }
      if (!isShiftedSquare(block, df, nonc)) return false;
      const variates = [halves(block, df, 1), block.constant(NORMAL)];
      return inTurn(block, variates, standardGamma.draw) && setShiftedSquares(x, variates, nonc, block.count);
    },
  }),
};
