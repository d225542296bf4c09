// Fisher's F from its definition. The numerator is drawn first.
import { divideAll, multiplyAll, setLinear } from '../block/arithmetic.js';
import type { InTurn } from '../block/in-turn.js';
import { type Law, parameter, type Sampler } from '../law.js';
import { halves, isPlainChisquare } from './chisquare.js';

/** Turns the numerator's chi-squares into F variates. `gammas` are the halves of the denominator's. */
export function finishRatio(
  x: Float64Array,
  gammas: Float64Array,
  dfnum: Float64Array,
  dfden: Float64Array,
  count: number,
): true {
  multiplyAll(x, dfden, count);
  multiplyAll(setLinear(gammas, 2, gammas, count), dfnum, count);
  return divideAll(x, gammas, count);
}

export const f: Law<
  { chisquare: Sampler<[df: number]>; standardGamma: Sampler<[shape: number]>; inTurn: InTurn },
  Sampler<[dfnum: number, dfden: number]>
> = {
  parameters: [/* @__PURE__ */ parameter('dfnum', 'positive'), /* @__PURE__ */ parameter('dfden', 'positive')],
  build: ({ chisquare, standardGamma, inTurn }) => ({
    draw: (source, dfnum, dfden) => (chisquare.draw(source, dfnum) * dfden) / (chisquare.draw(source, dfden) * dfnum),
    fill(block, x, dfnum, dfden) {
      if (!isPlainChisquare(block, dfnum) || !isPlainChisquare(block, dfden)) return false;
      const [top, bottom] = [halves(block, dfnum), halves(block, dfden)];
      if (!inTurn(block, [top, bottom], standardGamma.draw)) return false;
      return finishRatio(setLinear(x, 2, top, block.count), bottom, dfnum, dfden, block.count);
    },
  }),
};
