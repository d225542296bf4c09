import { dirichletByGammas } from '@samestream/core/internal';
import { breakSticks } from '@samestream/generator/internal';
import { warnedDirichlet } from '@samestream/legacy/internal';
import type { Alternative } from '../changes/change.js';

export const breaksToTheEnd: Alternative = {
  generator: { stickBreaking: ({ beta }) => breakSticks(beta, (after) => after.length - 1) },
};

/** These releases refused a zero alpha, so such a call goes the way of the first release that took one. */
export const alwaysGammas: Alternative = {
  generator: {
    dirichlet: (table, later) => {
      const byGammas = warnedDirichlet(table, dirichletByGammas(table));
      return {
        fill: (source, out, alpha) => (alpha.includes(0) ? later : byGammas).fill(source, out, alpha),
        fault: (alpha) => (alpha.includes(0) ? undefined : byGammas.fault?.(alpha)),
      };
    },
  },
};
