export * from '@samestream/bit-generators';
export { Weights } from '@samestream/core';
export { random } from './random.js';
export {
  type ByDimensions,
  RandomState,
  type RandomStateConstructor,
  type StateDictionary,
  type StateTuple,
} from './random-state.js';
