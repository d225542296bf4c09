// A Poisson count whose mean is a gamma variate.

import type { Whole } from '@samestream/runtime/internal';
import { copyAll, divideAll, replaceAbove, setLinear } from '../block/arithmetic.js';
import type { InTurn } from '../block/in-turn.js';
import { OTHER, POISSON } from '../block/kinds.js';
import { type Law, parameter, type Sampler } from '../law.js';

export const negativeBinomial: Law<
  { standardGamma: Sampler<[shape: number]>; poisson: Sampler<[lam: number], Whole>; inTurn: InTurn },
  Sampler<[n: number, p: number], Whole>
> = {
  parameters: [/* @__PURE__ */ parameter('n', 'positive'), /* @__PURE__ */ parameter('p', 'probability')],
  discrete: true,
  build: ({ standardGamma, poisson, inTurn }) => ({
    draw: (source, n, p) => poisson.draw(source, ((1 - p) / p) * standardGamma.draw(source, n)),
    fill(block, x, n, p) {
      const { count } = block;
      if (!block.within(n, 0, 1e6) || !block.within(p, 1e-6, 1)) return false;
      const [gammas, counts, , odds] = [block.copy(n), block.constant(POISSON), block.spare(), block.spare()];
      divideAll(setLinear(odds, -1, p, count, 1), p, count);
      // The kernel would finish a small gamma too late for the count that needs it.
      replaceAbove(gammas, block.constant(OTHER), block.constant(1), n, count);
      const drawn = inTurn(block, [gammas, counts], (source, kind, row) =>
        kind === POISSON ? Number(poisson.draw(source, gammas[row] * odds[row])) : standardGamma.draw(source, n[row]),
      );
      return drawn && copyAll(x, counts, count);
    },
  }),
};
