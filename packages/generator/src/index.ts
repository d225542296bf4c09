export * from '@samestream/bit-generators';
export { Weights } from '@samestream/core';
export type { Multinomial, Select, SelectOptions } from './call-forms.js';
export { type DefaultRng, defaultRng, Generator, type GeneratorConstructor } from './generator.js';
