// What Jöhnk's method used to do when its powers underflow.
import { johnk, johnkTrial, type Underflow } from '@samestream/core/internal';
import { byLogsIfBothVanish } from '@samestream/legacy/internal';
import { noAnswer, patience } from '@samestream/runtime/internal';
import type { Alternative } from '../changes/change.js';

export const unlessBothZero: Underflow = (u, v, a, b, x, y) =>
  u + v > 0 ? byLogsIfBothVanish(u, v, a, b, x, y) : undefined;

export const logsIfBothVanish: Alternative = { generator: { johnk: () => johnk(unlessBothZero) } };

export const noShortcutWhenTiny: Alternative = { generator: { smallBeta: (table) => table.johnk } };

const retry: Underflow = (_u, _v, _a, _b, x, y) => (x + y > 0 ? x / (x + y) : undefined);

export const underflowRetried: Alternative = {
  generator: {
    johnk: () => ({
      draw(source, a, b) {
        // u^(1/a) is 0 for any u below 1 − 750a.
        const leastU = 1 - 750 * a;
        const leastV = 1 - 750 * b;
        for (let trials = patience(750 * (a + b)); trials > 0; trials--) {
          const u = source.double();
          const v = source.double();
          const x = u < leastU && v < leastV ? -1 : johnkTrial(u, v, a, b, retry);
          if (x !== -1) return x;
        }
        throw noAnswer('numpy-1.26 or later');
      },
    }),
  },
};
