// NumPy's SeedSequence, after O'Neill, "Developing a seed_seq alternative" (2015).
import {
  allocate,
  CURRENT_STREAM,
  invalid,
  readCount,
  readOptions,
  readWord,
  show,
} from '@samestream/runtime/internal';
import { type Entropy, MAX_SEED_WORDS, readEntropy, systemEntropy, wordsOf } from './entropy.js';
import { INSPECT } from './inspect.js';
import { warnOfSpare } from './spare.js';
import { storable } from './state/dictionary.js';
import { openSeeds } from './state/seeds.js';
import type { ReadOptions, Saved, SavedSeedSequence, SeedSequenceState } from './state/types.js';

/** What a bit generator can be seeded with. Without a seed, the system's entropy is used. */
export type Seed = Entropy | SeedSequence;

/** The options of a {@link SeedSequence}. */
export interface SeedSequenceOptions {
  /** The place of this sequence in a tree of spawned ones. The default is the root, `[]`. */
  spawnKey?: readonly (number | bigint)[];
  /** The number of 32-bit words that the entropy is mixed into, from 4 (the default) to 8192. */
  poolSize?: number;
  /** The number of children already spawned, below 2^32. The default is 0. */
  nChildrenSpawned?: number;
}

/** What the class of a seed sequence takes from its stream. A pin's subclass has its own. */
export interface SeedRules {
  readonly stream: string;
  /** The length to which zeros pad the entropy in front of a spawn key. */
  paddedLength(poolSize: number): number;
  /** What is read in place of the entropy or the spawn key that a user gave. */
  entropy(given: unknown): unknown;
  /** What is read in place of the seed of a RandomState. */
  legacySeed(given: unknown): unknown;
}

// Unlike instanceof, a registered symbol is recognised by a second installed copy of this package.
const BRAND = /* @__PURE__ */ Symbol.for('samestream.SeedSequence');

/** So many children fit in a heap of 2 GB, as do so many integers in all their keys. */
const MAX_SPAWN = 0x800000;
const MAX_SPAWNED_INTEGERS = 0x2000000;
/** Each word of a seed is mixed into each word of the pool. So many mixings take about a second. */
const MAX_MIXINGS = 0x10000000;

/** The entropy of the sequence whose relative is being made. It is checked and frozen, so the two share it. */
let inherited: SeedSequence['entropy'] | undefined;

/** A hash whose multiplier changes with every word. */
function hasher(start: number, growth: number): (word: number) => number {
  let multiplier = start | 0;
  return (word) => {
    const keyed = word ^ multiplier;
    multiplier = Math.imul(multiplier, growth);
    const product = Math.imul(keyed, multiplier);
    return product ^ (product >>> 16);
  };
}

function mixedPool(words: readonly number[], size: number): number[] {
  const hash = hasher(0x43b0d7e5, 0x931e8875);
  const pool: number[] = [];
  for (let i = 0; i < size; i++) pool.push(hash(i < words.length ? words[i] : 0));
  for (let from = 0; from < Math.max(size, words.length); from++) {
    for (let to = 0; to < size; to++) {
      if (to === from) continue;
      const mixed = Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, hash((from < size ? pool : words)[from]));
      pool[to] = mixed ^ (mixed >>> 16);
    }
  }
  return pool;
}

/** Turns any seed into well-mixed states, and spawns independent children for parallel work. */
export class SeedSequence {
  /** @internal */
  static readonly rules: SeedRules = {
    stream: CURRENT_STREAM,
    paddedLength: (poolSize) => poolSize,
    entropy: (given) => given,
    legacySeed: (given) => given,
  };

  /** The seed as it was given, or the system entropy that was drawn. Keep it to repeat a run. */
  readonly entropy: number | bigint | readonly (number | bigint)[];
  /** The place of this sequence in a tree of spawned ones. */
  readonly spawnKey: readonly (number | bigint)[];
  /** The number of 32-bit words that the entropy is mixed into. */
  readonly poolSize: number;
  /** @internal */
  private spawned: number;

  /**
   * @param entropy - Safe non-negative integers or bigints. Without it, the system's entropy is used.
   * @param options - The spawn key, the pool size and the count of children.
   */
  constructor(entropy?: Entropy, options?: SeedSequenceOptions);
  constructor(entropy?: unknown, options?: unknown, ...spare: unknown[]) {
    const method = 'SeedSequence';
    const { rules } = new.target;
    warnOfSpare(method, entropy, spare);
    const given = readOptions(method, options, ['spawnKey', 'poolSize', 'nChildrenSpawned']);
    const { spawnKey = [], poolSize = 4, nChildrenSpawned = 0 } = given;
    this.poolSize = readCount(method, 'poolSize', poolSize, 8192);
    if (this.poolSize < 4) throw invalid('ERR_OUT_OF_RANGE', method, 'poolSize', 'be at least 4', poolSize);
    if (entropy === undefined) this.entropy = systemEntropy.draw(this.poolSize);
    else if (entropy === inherited) this.entropy = inherited;
    else this.entropy = readEntropy(method, 'seed', rules.entropy(entropy));
    const key = readEntropy(method, 'spawnKey', rules.entropy(spawnKey));
    if (typeof key !== 'object') throw invalid('ERR_INVALID_TYPE', method, 'spawnKey', 'be an array', spawnKey);
    this.spawnKey = key;
    this.spawned = readCount(method, 'nChildrenSpawned', nChildrenSpawned, 0xffffffff);
  }

  /**
   * Opens a saved sequence of this stream.
   *
   * @param saved - What `JSON.stringify` gave, or NumPy's `seed_seq.state`: text, bytes or a value, alone or in a document.
   * @param options - The `path` to it, in a document that holds several.
   */
  static fromJSON(saved: Saved, options?: ReadOptions): SeedSequence {
    // biome-ignore lint/complexity/noThisInStatic: a pin's subclass opens its own sequences.
    return openSeeds(typeof this === 'function' ? this : SeedSequence, saved, options);
  }

  /** The words into which the entropy and the spawn key are mixed. */
  get pool(): Uint32Array {
    return Uint32Array.from(poolOf(this));
  }

  /** All that defines this sequence, as NumPy's dictionary. */
  get state(): SeedSequenceState {
    const { entropy, spawnKey, poolSize, spawned } = this;
    return { entropy, spawn_key: spawnKey, pool_size: poolSize, n_children_spawned: spawned };
  }

  /** The number of children spawned so far. */
  get nChildrenSpawned(): number {
    return this.spawned;
  }

  /**
   * Words for seeding a generator. The same call always gives the same words.
   *
   * @param count - How many, from 0 to 2^31 − 1, or half that in 64-bit words.
   * @param dtype - `'uint32'` (the default) or `'uint64'`.
   */
  generateState(count: number, dtype?: 'uint32' | { dtype?: 'uint32' }): Uint32Array;
  /** {@link SeedSequence.(generateState:1)} in 64-bit words. */
  generateState(count: number, dtype: 'uint64' | { dtype: 'uint64' }): BigUint64Array;
  generateState(count: number, dtype?: unknown): Uint32Array | BigUint64Array {
    const method = 'generateState';
    const named = typeof dtype === 'object' ? readOptions(method, dtype, ['dtype']).dtype : dtype;
    const wide = readWord(method, 'dtype', named, ['uint32', 'uint64']) === 'uint64';
    const state = allocate(method, Uint32Array, [
      readCount(method, 'count', count, wide ? 0x3fffffff : undefined) * (wide ? 2 : 1),
    ]);

    const pool = poolOf(this);
    const hash = hasher(0x8b51f9dd, 0x58f38ded);
    for (let i = 0; i < state.length; i++) state[i] = hash(pool[i % pool.length]);
    return wide ? new BigUint64Array(state.buffer) : state;
  }

  /**
   * New, independent sequences. Later calls go on counting, so no child is given twice.
   *
   * @param count - How many, from 0 to 2^23; fewer under a spawn key of more than three integers.
   */
  spawn(count: number): this[] {
    const room = Math.floor(MAX_SPAWNED_INTEGERS / (this.spawnKey.length + 1));
    const length = readCount('spawn', 'count', count, Math.min(MAX_SPAWN, room, 0xffffffff - this.spawned));
    const children = Array.from({ length }, (_, i) => relative(this, [...this.spawnKey, this.spawned + i], 0));
    this.spawned += length;
    return children;
  }

  /** What `SeedSequence.fromJSON` opens. `JSON.stringify` calls this. */
  toJSON(): SavedSeedSequence {
    const { entropy, spawnKey, poolSize, nChildrenSpawned } = this;
    return storable({ stream: rulesOf(this).stream, entropy, spawnKey, poolSize, nChildrenSpawned });
  }

  /** Its entropy and its spawn key, shortened if they are long. */
  toString(): string {
    return `SeedSequence(${show(this.entropy)}, spawnKey ${show(this.spawnKey)}, ${rulesOf(this).stream})`;
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }
}

function rulesOf(seeds: SeedSequence): SeedRules {
  return seedRules(seeds.constructor as typeof SeedSequence);
}

export function seedRules(Kind: typeof SeedSequence): SeedRules {
  return Kind.rules;
}

function poolOf(seeds: SeedSequence): number[] {
  const { entropy, spawnKey, poolSize } = seeds;
  const max = Math.min(MAX_SEED_WORDS, Math.floor(MAX_MIXINGS / poolSize));
  const words = wordsOf(entropy, max);
  while (spawnKey.length > 0 && words.length < rulesOf(seeds).paddedLength(poolSize)) words.push(0);
  return mixedPool(wordsOf(spawnKey, max, words), poolSize);
}

function relative<S extends SeedSequence>(of: S, spawnKey: S['spawnKey'], nChildrenSpawned: number): S {
  const Kind = of.constructor as new (entropy: Entropy, options: SeedSequenceOptions) => S;
  inherited = of.entropy;
  const made = new Kind(of.entropy, { spawnKey, poolSize: of.poolSize, nChildrenSpawned });
  inherited = undefined;
  return made;
}

export function copySeedSequence(seeds: SeedSequence): SeedSequence {
  return relative(seeds, seeds.spawnKey, seeds.nChildrenSpawned);
}

export function isSeedSequence(value: unknown): value is SeedSequence {
  return typeof value === 'object' && value !== null && BRAND in value;
}
