// For the other samestream packages, which each depend on exactly this version. Not a public interface.

export { writeBothZiggurats } from './algorithms/in-turn.js';
export { type FactorialLaw, ModeOffsets, quotient } from './algorithms/mode-offsets.js';
export { makeDefaultRng } from './default-rng.js';
export { Generator, type GeneratorRules } from './generator.js';
export { roundedInversion } from './laws/inverse-exponential32.js';
export { topBits } from './laws/random32.js';
export { wrappedOnce } from './laws/vonmises.js';
export { zipfBy } from './laws/zipf.js';
export { GENERATOR_RECIPES, type GeneratorTable } from './table.js';
export { breakSticks, breaksSticks } from './vectors/dirichlet.js';
