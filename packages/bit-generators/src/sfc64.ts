import { BitGenerator, type Kind } from './bit-generator.js';
import { readWords64, writeWords64 } from './engines/limbs.js';
import { seedSfc64, sfc64 } from './engines/sfc64.js';
import type { Seed } from './seed-sequence.js';
import type { Sfc64State } from './state/types.js';

const KIND: Kind = {
  name: 'SFC64',
  engine: sfc64,
  seed: (seeds) => seedSfc64(seeds.generateState(6)),
  show: (state) => ({ state: { state: readWords64(state, 0, 4) } }),
  read(dictionary) {
    const state = new Int32Array(8);
    writeWords64(state, 0, dictionary.get('state').get('state').words64(4));
    return state;
  },
};

/** Doty-Humphrey's Small Fast Chaotic generator: the fastest of the five, without jumps. Its period is at least 2^64. */
export class SFC64 extends BitGenerator<Sfc64State> {
  /** @param seed - Without it, the system's entropy is used. */
  constructor(seed?: Seed);
  constructor(seed?: Seed, ...spare: unknown[]) {
    super(KIND, seed, spare);
  }
}
