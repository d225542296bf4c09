// RandomState's own seedings of MT19937, which predate SeedSequence.
import type { BitGenerator, SeedSequence } from '@samestream/bit-generators';
import {
  type BitClasses,
  insideOf,
  isSeedSequence,
  readEntropy,
  seedMtByArray,
  seedMtByInteger,
  Unseeded,
} from '@samestream/bit-generators/internal';
import { invalid } from '@samestream/runtime/internal';

/** An integer, an array and a SeedSequence give three different streams, even for the same number. */
export function seededMt(method: string, { MT19937 }: BitClasses, seed: unknown): BitGenerator {
  if (seed === undefined || isSeedSequence(seed)) return new MT19937(seed);
  const entropy = readEntropy(method, 'seed', seed);
  const words = (typeof entropy === 'object' ? entropy : [entropy]).map(Number);
  if (words.length === 0 || words.some((word) => word > 0xffffffff)) {
    const rule = 'be from 0 to 2^32 - 1, or a non-empty array of such integers';
    throw invalid('ERR_OUT_OF_RANGE', method, 'seed', rule, seed);
  }
  const state = typeof entropy === 'object' ? seedMtByArray(words) : seedMtByInteger(words[0]);
  return new MT19937(new Unseeded(state, undefined) as unknown as SeedSequence);
}

/** Moves a bit generator to where another has just been seeded. */
export function adopt(bits: BitGenerator, seeded: BitGenerator): void {
  insideOf(bits).source.load(insideOf(seeded).source.state());
  insideOf(bits).seeds = seeded.seedSeq;
}
