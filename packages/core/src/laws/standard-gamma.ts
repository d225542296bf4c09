// Gamma variates. Shapes above 1 follow Marsaglia and Tsang, "A simple method for generating gamma variables" (2000).
// A shape of 0 gives 0 and draws nothing.

import { log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { smallGamma } from '../algorithms/small-gamma.js';
import { copyAll } from '../block/arithmetic.js';
import type { InTurn } from '../block/in-turn.js';
import { type Law, parameter, type Sampler, type Variate } from '../law.js';

/**
 * A tighter squeeze than the paper's, which spares logarithms and changes no verdict. The right side of the exact test
 * is −3·centre·∫s³/(1 + s) ds from 0 to t, the left is at most u − 1, and the last term covers their roundings.
 */
export function surelyUnder(u: number, t: number, centre: number): boolean {
  return (1 - u) * (1 + 0.5 * (t - Math.abs(t))) > centre * (0.75 * (t * t) * (t * t) + 2e-12);
}

/** Each trial takes a normal and a uniform. */
function largeGamma(source: Source, normal: Sampler, shape: number): number {
  const centre = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * centre);
  for (;;) {
    const z = normal.draw(source);
    const root = 1 + spread * z;
    if (root <= 0) continue;
    const cube = root * root * root;
    const u = source.double();
    if (surelyUnder(u, spread * z, centre)) return centre * cube;
    if (u < 1 - 0.0331 * (z * z) * (z * z) || log(u) < 0.5 * z * z + centre * (1 - cube + log(cube))) {
      return centre * cube;
    }
  }
}

export const standardGamma: Law<
  { standardNormal: Variate; standardExponential: Variate; inTurn: InTurn },
  Sampler<[shape: number]>
> = {
  parameters: [/* @__PURE__ */ parameter('shape', 'unsigned')],
  build({ standardNormal, standardExponential, inTurn }) {
    function draw(source: Source, shape: number): number {
      if (!(shape <= 1)) return largeGamma(source, standardNormal, shape);
      if (shape === 1) return standardExponential.draw(source);
      return shape === 0 ? 0 : smallGamma(source, standardExponential, shape);
    }
    return {
      draw,
      fill(block, x, shapes) {
        if (block.within(shapes, 1, 1)) return standardExponential.fill(block, x);
        copyAll(x, shapes, block.count);
        if (!inTurn(block, [x], draw)) for (let i = 0; i < block.count; i++) x[i] = draw(block.source, x[i]);
        return true;
      },
    };
  },
};
