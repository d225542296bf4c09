import { insideOf, isBitGenerator } from '@samestream/bit-generators/internal';
import { invalid, type Source } from '@samestream/runtime/internal';

/** The words of the bit generator that a function was given. */
export function sourceOf(method: string, bitGenerator: unknown): Source {
  if (isBitGenerator(bitGenerator)) return insideOf(bitGenerator).source;
  const rule = 'be a bit generator, such as new PCG64(42) or rng.bitGenerator';
  throw invalid('ERR_INVALID_TYPE', method, 'the first argument', rule, bitGenerator);
}
