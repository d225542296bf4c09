export * from '@samestream/bit-generators';
export * from '@samestream/core';
export { type BitSource, type DefaultRng, defaultRng } from './default-rng.js';
export { Generator, type GeneratorConstructor } from './generator.js';
export type { Multinomial, Select } from './method-types.js';
export type * from './options.js';
