import { readCount } from '@samestream/runtime/internal';
import { BitGenerator, copyToJump, type Kind, moved, rulesOf } from './bit-generator.js';
import { KEY_WORDS, mt19937, seedMt } from './engines/mt19937.js';
import { jumpMt } from './engines/mt19937-jump.js';
import { jumpPolynomial } from './engines/mt19937-polynomial.js';
import type { Seed } from './seed-sequence.js';
import { checkKeyRounding } from './state/rounding.js';
import type { Mt19937State } from './state/types.js';

const KIND: Kind = {
  name: 'MT19937',
  engine: mt19937,
  seed: (seeds) => seedMt(seeds.generateState(KEY_WORDS)),
  show: (state) => ({ state: { key: Array.from(new Uint32Array(state.buffer, 0, KEY_WORDS)), pos: state[KEY_WORDS] } }),
  read(dictionary) {
    const key = dictionary.get('state').get('key');
    const words = key.items(KEY_WORDS).map((word) => word.upTo(0xffffffff));
    // Only the top bit of the first word takes part in the recurrence.
    if (words.every((word, i) => word < (i === 0 ? 0x80000000 : 1))) throw key.refuse('not be all zeros');
    checkKeyRounding(key.reading, words);
    return Int32Array.of(...words, dictionary.get('state').get('pos').upTo(KEY_WORDS));
  },
};

/** The Mersenne Twister of Matsumoto and Nishimura, with 32-bit outputs. Its period is 2^19937 − 1. */
export class MT19937 extends BitGenerator<Mt19937State> {
  /** @param seed - Goes through a SeedSequence, unlike that of a RandomState. Without it, the system's entropy is used. */
  constructor(seed?: Seed);
  constructor(seed?: Seed, ...spare: unknown[]) {
    super(KIND, seed, spare);
  }

  /**
   * A new generator, 2^128 outputs further on for each jump.
   *
   * @param jumps - From 0 to 100,000. The time grows only with its logarithm. The default is 1.
   */
  jumped(jumps: number | bigint = 1): this {
    const count = readCount('jumped', 'jumps', jumps, 100_000);
    const polynomial = rulesOf(this).jumpPolynomial(jumpPolynomial());
    return moved(copyToJump(this), (state) => jumpMt(state, polynomial, count));
  }
}
