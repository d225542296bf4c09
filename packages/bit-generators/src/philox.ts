import { failure, invalid, isBag, readOptions } from '@samestream/runtime/internal';
import { BitGenerator, copyToJump, type Kind, moved, readSteps, Unseeded } from './bit-generator.js';
import { readLimbs, readWords64, writeLimbs, writeWords64 } from './engines/limbs.js';
import { PHILOX, philox } from './engines/philox.js';
import { type Entropy, readEntropy } from './entropy.js';
import type { Seed } from './seed-sequence.js';
import type { PhiloxState } from './state/types.js';

/** The options of a {@link Philox}. Each number is one integer, or its 64-bit words with the lowest first. */
export interface PhiloxOptions {
  /** The seed, when it is not given on its own. */
  seed?: Seed;
  /** A key below 2^128, to use in place of a seed. */
  key?: Entropy;
  /** The counter to start from, below 2^256. The default is 0. */
  counter?: Entropy;
}

function blank(): Int32Array {
  const state = new Int32Array(PHILOX.length);
  state[PHILOX.used] = 4;
  return state;
}

const KIND: Kind = {
  name: 'Philox',
  engine: philox,
  seed(seeds) {
    const state = blank();
    state.set(seeds.generateState(4), PHILOX.key);
    return state;
  },
  show: (state) => ({
    state: { counter: readWords64(state, PHILOX.counter, 4), key: readWords64(state, PHILOX.key, 2) },
    buffer: readWords64(state, PHILOX.buffer, 4),
    buffer_pos: state[PHILOX.used],
  }),
  read(dictionary) {
    const state = blank();
    const inner = dictionary.get('state');
    writeWords64(state, PHILOX.counter, inner.get('counter').words64(4));
    writeWords64(state, PHILOX.key, inner.get('key').words64(2));
    writeWords64(state, PHILOX.buffer, dictionary.get('buffer').words64(4));
    state[PHILOX.used] = dictionary.get('buffer_pos').upTo(4);
    return state;
  },
};

function writeOption(state: Int32Array, name: 'key' | 'counter', count: number, given: unknown): void {
  const value = readEntropy('Philox', name, given);
  const words = typeof value === 'object' ? value.map(BigInt) : undefined;
  if (words?.length === count && words.every((word) => word >> 64n === 0n)) writeWords64(state, PHILOX[name], words);
  else if (typeof value !== 'object' && BigInt(value) >> BigInt(64 * count) === 0n) {
    writeLimbs(state, PHILOX[name], 2 * count, BigInt(value));
  } else throw invalid('ERR_OUT_OF_RANGE', 'Philox', name, `be below 2^${64 * count}, or ${count} 64-bit words`, given);
}

/** The counter-based Philox4x64-10 of Salmon and others. Each key has its own stream of 2^256 blocks of four words. */
export class Philox extends BitGenerator<PhiloxState> {
  /**
   * @param seed - A seed, or the options. With neither a seed nor a key, the system's entropy is used.
   * @param options - The options, after a seed.
   */
  constructor(seed?: Seed | PhiloxOptions, options?: Omit<PhiloxOptions, 'seed'>);
  constructor(seed?: Seed | PhiloxOptions, options?: unknown, ...spare: unknown[]) {
    const alone = isBag(seed) && options === undefined;
    const given = alone
      ? readOptions('Philox', seed, ['seed', 'key', 'counter'])
      : readOptions('Philox', options, ['key', 'counter']);
    const { key, counter } = given;
    const chosen = (alone ? given.seed : seed) as Seed | undefined;
    if (key !== undefined && chosen !== undefined) {
      throw failure('ERR_OUT_OF_RANGE', 'Philox', 'seed and key must not both be given');
    }
    super(KIND, key === undefined ? chosen : new Unseeded(blank(), undefined), spare);
    if (key !== undefined) moved(this, (state) => writeOption(state, 'key', 2, key));
    if (counter !== undefined) moved(this, (state) => writeOption(state, 'counter', 4, counter));
  }

  /**
   * Moves the counter, and drops what is left of the current block.
   *
   * @param delta - The number of blocks of four words: any integer, taken modulo 2^256.
   */
  advance(delta: number | bigint): this {
    return moved(this, (state) => {
      writeLimbs(state, PHILOX.counter, 8, readLimbs(state, PHILOX.counter, 8) + readSteps('advance', 'delta', delta));
      state.set(blank().subarray(PHILOX.buffer), PHILOX.buffer);
    });
  }

  /**
   * A new generator, 2^128 blocks further on for each jump.
   *
   * @param jumps - Any integer. The default is 1.
   */
  jumped(jumps: number | bigint = 1): this {
    return copyToJump(this).advance(readSteps('jumped', 'jumps', jumps) << 128n);
  }
}
