// Fisher's F from its definition. The numerator is drawn first.
import type { InTurn } from '../block/in-turn.js';
import { type Law, parameter, type Sampler } from '../law.js';
import { halves, isPlainChisquare } from './chisquare.js';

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
      for (let i = 0; i < block.count; i++) x[i] = (2 * top[i] * dfden[i]) / (2 * bottom[i] * dfnum[i]);
      return true;
    },
  }),
};
