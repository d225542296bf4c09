// RandomState's own seedings of MT19937, which predate SeedSequence.
import type { BitGenerator, SeedSequence } from '@samestream/bit-generators';
import {
  type BitClasses,
  insideOf,
  isBitGenerator,
  isSeedSequence,
  readEntropy,
  seedMtByArray,
  seedMtByInteger,
  seedRules,
  Unseeded,
  warnOfSpare,
} from '@samestream/bit-generators/internal';
import { type Carry, invalid, isNdArray } from '@samestream/runtime/internal';

/** NumPy drops an ndarray's axes of length 1, so one of a single element seeds as an integer, unlike a list. */
function squeezed(seed: unknown): unknown {
  if (!isNdArray(seed) || seed.shape.filter((length) => length !== 1).length > 1) return seed;
  return seed.data.length === 1 ? seed.data[0] : seed.data;
}

/** An integer, an array and a SeedSequence give three different streams, even for the same number. */
function seededMt(method: string, { MT19937, SeedSequence: Seeds }: BitClasses, seed: unknown): BitGenerator {
  if (seed === undefined || isSeedSequence(seed)) return new MT19937(seed);
  const entropy = readEntropy(method, 'seed', squeezed(seedRules(Seeds).legacySeed(seed)));
  const words = (typeof entropy === 'object' ? entropy : [entropy]).map(Number);
  if (words.length === 0 || words.some((word) => word > 0xffffffff)) {
    const rule = 'be from 0 to 2^32 - 1, or a non-empty array of such integers';
    throw invalid('ERR_OUT_OF_RANGE', method, 'seed', rule, seed);
  }
  const state = typeof entropy === 'object' ? seedMtByArray(words) : seedMtByInteger(words[0]);
  return new MT19937(new Unseeded(state, undefined) as unknown as SeedSequence);
}

/** The bit generator for the arguments of RandomState's constructor. */
export function bitsFor(classes: BitClasses, seed: unknown, spare: readonly unknown[]): BitGenerator {
  warnOfSpare('RandomState', seed, spare);
  return isBitGenerator(seed) ? seed : seededMt('RandomState', classes, seed);
}

export function reseed(
  bits: BitGenerator,
  carry: Carry,
  classes: BitClasses,
  seed: unknown,
  spare: readonly unknown[],
): void {
  const inside = insideOf(bits);
  const { name } = inside.kind;
  if (name !== 'MT19937') throw invalid('ERR_UNSUPPORTED', 'seed', 'the bit generator', 'be an MT19937', name);
  warnOfSpare('seed', seed, spare);
  const seeded = insideOf(seededMt('seed', classes, seed));
  inside.source.load(seeded.source.state());
  inside.seeds = seeded.seeds;
  carry.hasGauss = false;
  carry.gauss = 0;
}
