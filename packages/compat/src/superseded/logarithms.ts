// The formulas from before NumPy took to log1p and expm1.
import { BY_LOG, InvertedExponential } from '@samestream/core/internal';
import { roundedInversion } from '@samestream/generator/internal';
import {
  COMPLEMENT_BY_EXP,
  invertedGeometric,
  invertedRayleigh,
  LEGACY_FAULTS,
  LEGACY_RECIPES,
} from '@samestream/legacy/internal';
import { logf } from '@samestream/math/internal';
import type { Alternative } from '../changes/change.js';

export const plainTails: Alternative = {
  generator: { tailLog: () => BY_LOG.of, tailLog32: () => (u) => logf(1 - u) },
};

export const plainInversion: Alternative = {
  generator: {
    inverseExponential: () => new InvertedExponential(BY_LOG),
    inverseExponential32: ({ random32 }) => roundedInversion(random32, BY_LOG),
  },
};

export const singleInversion: Alternative = {
  generator: { inverseExponential32: ({ random32 }) => ({ draw: (source) => -logf(1 - random32.draw(source)) }) },
};

export const plainLogseriesLog: Alternative = {
  generator: { logseriesRules: (_, later) => ({ ...later, logComplement: BY_LOG }) },
};

export const plainLogseriesExp: Alternative = {
  generator: { logseriesRules: (_, later) => ({ ...later, complementExp: COMPLEMENT_BY_EXP }) },
};

export const plainLegacyRayleigh: Alternative = { legacy: { rayleigh: () => invertedRayleigh(BY_LOG) } };

export const plainLegacyGeometric: Alternative = { legacy: { geometric: () => invertedGeometric(BY_LOG) } };

export const paretoByExp: Alternative = {
  generator: { pareto: (table) => LEGACY_FAULTS.pareto(table, LEGACY_RECIPES.pareto.build(table)) },
};

export const powerByExp: Alternative = { generator: { power: LEGACY_RECIPES.power.build } };
