// Beta variates: a ratio of gammas, or the stream's form of Jöhnk's method when both parameters are at most 1.
import { type BetaSampler, traceJohnkBorder } from '../algorithms/johnk.js';
import { addAll, copyAll, divideAll, replaceAbove } from '../block/arithmetic.js';
import type { InTurn } from '../block/in-turn.js';
import { JOHNK, OTHER } from '../block/kinds.js';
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
      const [first, second] = [block.copy(a), block.copy(b), block.copy(a)];
      if (!block.within(a, ABOVE_ONE, Infinity) && !block.within(b, ABOVE_ONE, Infinity)) {
        if (block.steady) traceJohnkBorder(block, a[0], b[0]);
        const ones = block.constant(1);
        replaceAbove(replaceAbove(first.fill(JOHNK, 0, count), a, a, ones, count), a, b, ones, count);
      }
      // A hard small beta goes in as x and 1 − x, whose sum rounds to 1.
      const drawn = inTurn(block, [first, second], (source, kind, row) => {
        if (kind === OTHER) return 1 - first[row];
        if (kind !== JOHNK) return standardGamma.draw(source, kind);
        second[row] = OTHER;
        return smallBeta.draw(source, a[row], b[row]);
      });
      return drawn && copyAll(x, first, count) && divideAll(x, addAll(second, first, count), count);
    },
  }),
};
