// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { LEGACY_FAULTS, warned, warnedDirichlet } from './faults.js';
export { type LegacyRules, RandomState } from './implementation.js';
export { byLogsIfBothVanish } from './samplers/beta.js';
export { invertedGeometric, invertedRayleigh, plainPareto, plainPower } from './samplers/exponential.js';
export { plainWald } from './samplers/wald.js';
export { untruncatedZipf } from './samplers/zipf.js';
export { LEGACY_RECIPES, type LegacyTable, PLAIN_LOGSERIES, PUBLISHED_BINOMIAL } from './table.js';
