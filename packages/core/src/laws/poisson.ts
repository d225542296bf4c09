// Poisson counts. Below a mean of 10, uniforms are multiplied until the product falls to e^−lam (Knuth, "Seminumerical
// Algorithms", 1969). From there on they are drawn by rejection. A mean of 0 draws nothing.

import { exp } from '@samestream/math/internal';
import type { Source, Whole } from '@samestream/runtime/internal';
import { Ptrs } from '../algorithms/ptrs.js';
import { fillByTrials } from '../algorithms/trials.js';
import { copyAll } from '../block/arithmetic.js';
import type { InTurn } from '../block/in-turn.js';
import { POISSON } from '../block/kinds.js';
import { type Law, parameter, type Sampler } from '../law.js';

function byProducts(source: Source, floor: number): number {
  let count = 0;
  for (let product = source.double(); product > floor; product *= source.double()) count++;
  return count;
}

export const poisson: Law<{ inTurn: InTurn }, Sampler<[lam: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('lam', 'poissonMean', 1)],
  discrete: true,
  build({ inTurn }) {
    const ptrs = new Ptrs();
    const last = { lam: NaN, floor: NaN };
    function draw(source: Source, lam: number): number {
      if (lam >= 10) return ptrs.prepare(lam).draw(source);
      if (lam !== last.lam) {
        last.lam = lam;
        last.floor = exp(-lam);
      }
      return lam === 0 ? 0 : byProducts(source, last.floor);
    }
    return {
      draw,
      fill(block, x, lam) {
        if (!block.within(lam, 0, 1e15)) return false;
        if (block.steady && lam[0] >= 10) return fillByTrials(block, x, ptrs.prepare(lam[0]));
        const [, counts] = [block.constant(1), block.constant(POISSON), block.copy(lam)];
        if (inTurn(block, [counts], (source, _, row) => draw(source, lam[row]))) return copyAll(x, counts, block.count);
        for (let i = 0; i < block.count; i++) x[i] = draw(block.source, lam[i]);
        return true;
      },
    };
  },
};
