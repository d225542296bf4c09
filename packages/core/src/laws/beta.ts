// Beta variates: a ratio of gammas, or the stream's form of Jöhnk's method when both parameters are at most 1.
import type { BetaSampler } from '../algorithms/johnk.js';
import type { InTurn } from '../block/in-turn.js';
import { OTHER } from '../block/kinds.js';
import { type Law, parameter, type Sampler } from '../law.js';

const ABOVE_ONE = 1.0000000000000002;

export const beta: Law<
  { smallBeta: BetaSampler; standardGamma: Sampler<[shape: number]>; inTurn: InTurn },
  Sampler<[a: number, b: number]>
> = {
  parameters: [/* @__PURE__ */ parameter('a', 'positive'), /* @__PURE__ */ parameter('b', 'positive')],
  build: ({ smallBeta, standardGamma, inTurn }) => ({
    draw(source, a, b) {
      if (a <= 1 && b <= 1) return smallBeta.draw(source, a, b);
      const first = standardGamma.draw(source, a);
      return first / (first + standardGamma.draw(source, b));
    },
    fill(block, x, a, b) {
      const { count } = block;
      if (block.within(a, 0, 1) && block.within(b, 0, 1)) return smallBeta.fill?.(block, x, a, b) === true;
      const [first, second] = [block.copy(a), block.copy(b)];
      const mixed = !block.within(a, ABOVE_ONE, Infinity) && !block.within(b, ABOVE_ONE, Infinity);
      for (let i = 0; mixed && i < count; i++) if (a[i] <= 1 && b[i] <= 1) first[i] = second[i] = OTHER;
      const drawn = inTurn(block, [first, second], (source, kind, row, column) => {
        if (kind !== OTHER) return standardGamma.draw(source, kind);
        return column === 0 ? smallBeta.draw(source, a[row], b[row]) : 0;
      });
      for (let i = 0; i < count; i++) x[i] = first[i] / (first[i] + second[i]);
      for (let i = 0; mixed && i < count; i++) if (a[i] <= 1 && b[i] <= 1) x[i] = first[i];
      return drawn;
    },
  }),
};
