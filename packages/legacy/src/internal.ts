// For the other samestream packages, which each depend on exactly this version. Not a public interface.

export { findCarry, runWithCarry } from './algorithms/in-turn.js';
export { fillPolar, type PolarKernels } from './algorithms/polar.js';
export { byLogsIfBothVanish } from './algorithms/small-beta.js';
export { RandomState } from './constructor.js';
export { LEGACY_FAULTS, warned, warnedDirichlet } from './faults.js';
export { invertedGeometric } from './laws/geometric.js';
export { COMPLEMENT_BY_EXP } from './laws/power.js';
export { invertedRayleigh } from './laws/rayleigh.js';
export { sharedRandomState } from './random.js';
export type { LegacyRules } from './random-state.js';
export { LEGACY_RECIPES, type LegacyTable, PUBLISHED_BINOMIAL } from './table.js';
