export * from '@samestream/bit-generators';
export * from '@samestream/core';
export { RandomState, type RandomStateConstructor } from './constructor.js';
export type { ByDimensions } from './method-types.js';
export { random } from './random.js';
export type { OfRank, RandomState as RandomStateClass } from './random-state.js';
export type { LegacyState, StateDictionary, StateTuple } from './state.js';
