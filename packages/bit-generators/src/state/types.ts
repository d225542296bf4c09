/** The unused half of a 64-bit word, which the next 32-bit draw takes. */
export interface HalfWord {
  /** 1 if `uinteger` is waiting to be used, and otherwise 0. */
  has_uint32: number;
  /** The half-word. */
  uinteger: number;
}

/** The state of a PCG64 or a PCG64DXSM, with NumPy's keys. */
export interface PcgState<Name extends 'PCG64' | 'PCG64DXSM' = 'PCG64' | 'PCG64DXSM'> extends HalfWord {
  bit_generator: Name;
  /** Two 128-bit integers. `inc` is odd. */
  state: { state: bigint; inc: bigint };
}

/** The state of an MT19937, with NumPy's keys. */
export interface Mt19937State {
  bit_generator: 'MT19937';
  /** 624 words of 32 bits, and how many of them have been used. */
  state: { key: number[]; pos: number };
}

/** The state of a Philox, with NumPy's keys. */
export interface PhiloxState extends HalfWord {
  bit_generator: 'Philox';
  /** Four and two 64-bit words, lowest first. */
  state: { counter: bigint[]; key: bigint[] };
  /** The block of four words that the counter gave. */
  buffer: bigint[];
  /** How many of those have been used. */
  buffer_pos: number;
}

/** The state of an SFC64, with NumPy's keys. */
export interface Sfc64State extends HalfWord {
  bit_generator: 'SFC64';
  /** Four 64-bit words. */
  state: { state: bigint[] };
}

/** The state of a SeedSequence, with NumPy's keys. */
export interface SeedSequenceState {
  entropy: number | bigint | readonly (number | bigint)[];
  spawn_key: readonly (number | bigint)[];
  pool_size: number;
  n_children_spawned: number;
}

/** A SeedSequence as JSON, with the id of its stream. Bigints are strings. */
export interface SavedSeedSequence {
  stream: string;
  entropy: number | string | (number | string)[];
  spawnKey: (number | string)[];
  poolSize: number;
  nChildrenSpawned: number;
}

/** A state or a snapshot as it was kept: a value, text, or the bytes of a file. It may lie inside a larger document. */
export type Saved = string | ArrayBuffer | Uint8Array | object;

/**
 * The options of the functions that read a state or a snapshot. `path` says where it lies in a document that holds
 * several, as `'workers[0].rng'` or `['workers', 0, 'rng']`. A number, such as the index that `map` passes, is ignored.
 */
export type ReadOptions = { path?: string | readonly (string | number)[] } | number;

/** The state of any bit generator. */
export type BitGeneratorState = PcgState | Mt19937State | PhiloxState | Sfc64State;
