// The formulas from before NumPy took to log1p and expm1.

import {
  invertedGeometric,
  invertedRayleigh,
  LEGACY_FAULTS,
  PLAIN_LOGSERIES,
  plainPareto,
  plainPower,
} from '@samestream/legacy/internal';
import { log, logf } from '@samestream/math/internal';
import type { Alternative } from '../changes/change.js';

export const { logComplement } = PLAIN_LOGSERIES;

export const plainTails: Alternative = {
  generator: { tailLog: () => logComplement, tailLog32: () => (u) => logf(1 - u) },
};

export const plainInversion: Alternative = {
  generator: {
    inverseExponential: () => ({ draw: (source) => -log(1 - source.double()) }),
    inverseExponential32: ({ random32 }) => ({ draw: (source) => Math.fround(-log(1 - random32.draw(source))) }),
  },
};

export const singleInversion: Alternative = {
  generator: { inverseExponential32: ({ random32 }) => ({ draw: (source) => -logf(1 - random32.draw(source)) }) },
};

export const plainLogseriesLog: Alternative = {
  generator: { logseriesRules: (_, later) => ({ ...later, logComplement }) },
};

export const plainLogseriesExp: Alternative = {
  generator: { logseriesRules: (_, later) => ({ ...later, complementExp: PLAIN_LOGSERIES.complementExp }) },
};

export const plainLegacyRayleigh: Alternative = { legacy: { rayleigh: () => invertedRayleigh(logComplement) } };

export const plainLegacyGeometric: Alternative = { legacy: { geometric: () => invertedGeometric(logComplement) } };

export const paretoByExp: Alternative = {
  generator: { pareto: (table) => LEGACY_FAULTS.pareto(table, plainPareto(table)) },
};

export const powerByExp: Alternative = { generator: { power: plainPower } };
