// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { type BitRules, insideOf, isBitGenerator, loadState, Unseeded } from './bit-generator.js';
export { mt19937, seedMtByArray, seedMtByInteger } from './engines/mt19937.js';
export { MAX_SEED_WORDS, readEntropy, seedTooLong, systemEntropy, wordsOf } from './entropy.js';
export { INSPECT } from './inspect.js';
export { copySeedSequence, isSeedSequence, type SeedRules, seedRules } from './seed-sequence.js';
export { warnOfSpare } from './spare.js';
export { isSnapshot, readCarry, readDictionary } from './state/dictionary.js';
export { hasKeys, locate } from './state/document.js';
export { BIT_CLASSES, BIT_GENERATOR_NAMES, type BitClasses } from './state/exchange.js';
export type { Field } from './state/fields.js';
export {
  classOfSnapshot,
  type FindClasses,
  SnapshotReader,
  savedCarry,
  unpinnedClasses,
  writeSnapshot,
} from './state/snapshot.js';
