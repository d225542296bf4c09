// Generator's earlier samplers of single laws. RandomState still has most of them, and they share its warnings.
import { BY_LOG, bestFisher } from '@samestream/core/internal';
import { topBits } from '@samestream/generator/internal';
import {
  invertedGeometric,
  invertedRayleigh,
  LEGACY_FAULTS,
  LEGACY_RECIPES,
  warned,
} from '@samestream/legacy/internal';
import { INT64_MAX, noAnswer } from '@samestream/runtime/internal';
import type { Alternative } from '../changes/change.js';

export const rayleighByInversion: Alternative = { generator: { rayleigh: () => invertedRayleigh(BY_LOG) } };

export const geometricByInversion: Alternative = {
  generator: { geometric: (table) => LEGACY_FAULTS.geometric(table, invertedGeometric(BY_LOG)) },
};

const warnedOfOverflow = warned(
  'with p below 2e-18, some counts overflow to -2^63',
  "pin('corrected-1'), which throws instead",
  (p: number) => p < 2e-18,
);

export const geometricOverflows: Alternative = {
  generator: {
    geometric: (table, later) =>
      warnedOfOverflow(table, {
        draw(source, p) {
          const count = later.draw(source, p);
          return count === INT64_MAX ? -INT64_MAX - 1n : count;
        },
        fill: later.fill,
      }),
  },
};

export const vonmisesByRejection: Alternative = {
  generator: { vonmises: (table) => LEGACY_FAULTS.vonmises(table, bestFisher) },
};

export const waldByTextbookRoot: Alternative = {
  generator: { wald: (table) => LEGACY_FAULTS.wald(table, LEGACY_RECIPES.wald.build(table)) },
};

export const zipfUntruncated: Alternative = { generator: { zipf: LEGACY_RECIPES.zipf.build } };

export const zipfEndless: Alternative = {
  generator: {
    zipf: (_, later) => ({
      draw(source, a) {
        if (a >= 1025) throw noAnswer('numpy-2.1 or later');
        return later.draw(source, a);
      },
      fill: later.fill,
    }),
  },
};

export const uniformsOf23Bits: Alternative = {
  generator: { random32: () => topBits(23) },
};

export const reversedBoundsAllowed: Alternative = {
  generatorLaws: { uniform: LEGACY_RECIPES.uniform },
};
