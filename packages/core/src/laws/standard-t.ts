// Student's t from its definition. The normal is drawn first.

import { divideAll, multiplyAll, setLinear, sqrtAll } from '../block/arithmetic.js';
import type { InTurn } from '../block/in-turn.js';
import { NORMAL } from '../block/kinds.js';
import { type Law, parameter, type Sampler, type Variate } from '../law.js';
import { halves } from './chisquare.js';

export const standardT: Law<
  { standardNormal: Variate; standardGamma: Sampler<[shape: number]>; inTurn: InTurn },
  Sampler<[df: number]>
> = {
  parameters: [/* @__PURE__ */ parameter('df', 'positive')],
  build: ({ standardNormal, standardGamma, inTurn }) => ({
    draw: (source, df) =>
      (Math.sqrt(df / 2) * standardNormal.draw(source)) / Math.sqrt(standardGamma.draw(source, df / 2)),
    fill(block, x, df) {
      const { count } = block;
      const [normals, gammas] = [block.constant(NORMAL), halves(block, df)];
      if (!inTurn(block, [normals, gammas], standardGamma.draw)) return false;
      sqrtAll(setLinear(x, 0.5, df, count), count);
      sqrtAll(gammas, count);
      return multiplyAll(x, normals, count) && divideAll(x, gammas, count);
    },
  }),
};
