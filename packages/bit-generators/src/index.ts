export { NdArray, setWarningHandler, useWasm } from '@samestream/runtime';
export { BitGenerator } from './bit-generator.js';
export type { Entropy } from './entropy.js';
export { MT19937 } from './mt19937.js';
export { PCG64, PCG64DXSM } from './pcg64.js';
export { Philox, type PhiloxOptions } from './philox.js';
export { type Seed, SeedSequence, type SeedSequenceOptions } from './seed-sequence.js';
export { SFC64 } from './sfc64.js';
export { formatNumpyState, parseNumpyState } from './state/exchange.js';
export type { Snapshot } from './state/snapshot.js';
export type {
  BitGeneratorState,
  HalfWord,
  Mt19937State,
  PcgState,
  PhiloxState,
  ReadOptions,
  Saved,
  SavedSeedSequence,
  SeedSequenceState,
  Sfc64State,
} from './state/types.js';
