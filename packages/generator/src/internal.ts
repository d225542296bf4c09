// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { Generator, type GeneratorRules, makeDefaultRng } from './implementation.js';
export { breakSticks, breaksSticks } from './samplers/dirichlet.js';
export { type FactorialLaw, ModeOffsets, quotient } from './samplers/mode-offsets.js';
export { wrappedOnce } from './samplers/vonmises.js';
export { GENERATOR_RECIPES, type GeneratorTable } from './table.js';
