// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { type BitRules, insideOf, isBitGenerator, loadState, Unseeded } from './bit-generator.js';
export { seedMtByArray, seedMtByInteger } from './engines/mt19937.js';
export { MAX_SEED_WORDS, readEntropy, seedTooLong, systemEntropy } from './entropy.js';
export { copySeedSequence, isSeedSequence, type SeedRules, seedRules } from './seed-sequence.js';
export { warnOfSpare } from './spare.js';
export { readCarry, readDictionary } from './state/dictionary.js';
export { BIT_CLASSES, BIT_GENERATOR_NAMES, type BitClasses } from './state/exchange.js';
export { type FindClasses, SnapshotReader, unpinnedClasses, writeSnapshot } from './state/snapshot.js';
