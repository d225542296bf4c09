import type { Engine } from '@samestream/runtime/internal';
import { BitGenerator, copyToJump, type Kind, moved, readSteps } from './bit-generator.js';
import { readLimbs, writeLimbs } from './engines/limbs.js';
import { advancePcg, CHEAP_MULTIPLIER, MULTIPLIER, pcg64, pcg64dxsm, seedPcg } from './engines/pcg.js';
import type { Seed } from './seed-sequence.js';
import type { PcgState } from './state/types.js';

/** The period over the golden ratio, which spreads successive jumps as evenly as can be. */
const JUMP = 0x9e3779b97f4a7c15f39cc0605cedc835n;

function pcgKind(name: PcgState['bit_generator'], engine: Engine): Kind {
  return {
    name,
    engine,
    seed: (seeds) => seedPcg(seeds.generateState(8)),
    show: (state) => ({ state: { state: readLimbs(state, 0, 4), inc: readLimbs(state, 4, 4) } }),
    read(dictionary) {
      const state = new Int32Array(8);
      const inner = dictionary.get('state');
      const increment = inner.get('inc');
      writeLimbs(state, 0, 4, inner.get('state').integer(128));
      writeLimbs(state, 4, 4, increment.integer(128));
      if ((state[4] & 1) === 0)
        throw increment.refuse('be odd (if it was rounded to a double, pass the text that Python wrote)');
      return state;
    },
  };
}

const PLAIN = /* @__PURE__ */ pcgKind('PCG64', pcg64);
const DXSM = /* @__PURE__ */ pcgKind('PCG64DXSM', pcg64dxsm);

/** O'Neill's PCG XSL-RR 128/64, NumPy's default. Its period is 2^128. */
export class PCG64 extends BitGenerator<PcgState<'PCG64'>> {
  /** @param seed - Without it, the system's entropy is used. */
  constructor(seed?: Seed);
  constructor(seed?: Seed, ...spare: unknown[]) {
    super(PLAIN, seed, spare);
  }

  /**
   * Moves this generator as if so many 64-bit words had been drawn.
   *
   * @param delta - Any integer, taken modulo 2^128.
   */
  advance(delta: number | bigint): this {
    return moved(this, (state) => advancePcg(state, MULTIPLIER, readSteps('advance', 'delta', delta)));
  }

  /**
   * A new generator, about 2^127 words further on for each jump.
   *
   * @param jumps - Any integer. The default is 1.
   */
  jumped(jumps: number | bigint = 1): this {
    return copyToJump(this).advance(JUMP * readSteps('jumped', 'jumps', jumps));
  }
}

/** PCG with the stronger DXSM output, which NumPy advises for massively parallel work. Its period is 2^128. */
export class PCG64DXSM extends BitGenerator<PcgState<'PCG64DXSM'>> {
  /** @param seed - Without it, the system's entropy is used. */
  constructor(seed?: Seed);
  constructor(seed?: Seed, ...spare: unknown[]) {
    super(DXSM, seed, spare);
  }

  /** {@inheritDoc PCG64.advance} */
  advance(delta: number | bigint): this {
    return moved(this, (state) => advancePcg(state, CHEAP_MULTIPLIER, readSteps('advance', 'delta', delta)));
  }

  /** {@inheritDoc PCG64.jumped} */
  jumped(jumps: number | bigint = 1): this {
    return copyToJump(this).advance(JUMP * readSteps('jumped', 'jumps', jumps));
  }
}
