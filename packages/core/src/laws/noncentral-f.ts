// The noncentral F law from its definition. The numerator is drawn first.
import type { InTurn } from '../block/in-turn.js';
import { NORMAL } from '../block/kinds.js';
import { type Law, parameter, type Sampler } from '../law.js';
import { halves, isPlainChisquare } from './chisquare.js';
import { finishRatio } from './f.js';
import { isShiftedSquare, setShiftedSquares } from './noncentral-chisquare.js';

export const noncentralF: Law<
  {
    noncentralChisquare: Sampler<[df: number, nonc: number]>;
    chisquare: Sampler<[df: number]>;
    standardGamma: Sampler<[shape: number]>;
    inTurn: InTurn;
  },
  Sampler<[dfnum: number, dfden: number, nonc: number]>
> = {
  parameters: [
    /* @__PURE__ */ parameter('dfnum', 'positive'),
    /* @__PURE__ */ parameter('dfden', 'positive'),
    /* @__PURE__ */ parameter('nonc', 'unsigned'),
  ],
  build: ({ noncentralChisquare, chisquare, standardGamma, inTurn }) => ({
    draw: (source, dfnum, dfden, nonc) =>
      (noncentralChisquare.draw(source, dfnum, nonc) * dfden) / (chisquare.draw(source, dfden) * dfnum),
    fill(block, x, dfnum, dfden, nonc) {
      if (!isShiftedSquare(block, dfnum, nonc) || !isPlainChisquare(block, dfden)) return false;
      const variates = [halves(block, dfnum, 1), block.constant(NORMAL), halves(block, dfden)];
      if (!inTurn(block, variates, standardGamma.draw)) return false;
      return (
        setShiftedSquares(x, variates, nonc, block.count) && finishRatio(x, variates[2], dfnum, dfden, block.count)
      );
    },
  }),
};
