// Twice a gamma of half the degrees of freedom.

import { setLinear } from '../block/arithmetic.js';
import type { Block } from '../block/block.js';
import { type Law, parameter, type Sampler } from '../law.js';

/** The gamma shapes of df − `less` degrees of freedom, in a spare column. */
export function halves(block: Block, df: Float64Array, less = 0): Float64Array {
  return setLinear(block.spare(), 0.5, df, block.count, -0.5 * less);
}

/** Whether a chi-square is plainly twice a standard gamma, as it is in every stream but for tiny degrees of freedom. */
export function isPlainChisquare(block: Block, df: Float64Array): boolean {
  return block.within(df, 0.1, Infinity);
}

export const chisquare: Law<{ gamma: Sampler<[shape: number, scale: number]> }, Sampler<[df: number]>> = {
  parameters: [/* @__PURE__ */ parameter('df', 'positive')],
  build: ({ gamma }) => ({
    draw: (source, df) => gamma.draw(source, df / 2, 2),
    fill: (block, x, df) => gamma.fill?.(block, x, halves(block, df), block.constant(2)) === true,
  }),
};
