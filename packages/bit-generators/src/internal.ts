// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { type BitRules, insideOf, isBitGenerator, loadState, Unseeded } from './bit-generator.js';
export { seedMtByArray, seedMtByInteger } from './engines/mt19937.js';
export { readEntropy, systemEntropy } from './entropy.js';
export { copySeedSequence, isSeedSequence, type SeedRules } from './seed-sequence.js';
export { warnOfSpare } from './spare.js';
export { BIT_CLASSES, BIT_GENERATOR_NAMES, type BitClasses, readDictionary } from './state/exchange.js';
export { parseLiteral } from './state/literal.js';
export { type FindClasses, SnapshotReader, unpinnedClasses, writeSnapshot } from './state/snapshot.js';
