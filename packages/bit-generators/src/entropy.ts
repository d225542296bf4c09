// Reads seeds, and splits them into 32-bit words.
import type { Data, NdArray } from '@samestream/runtime';
import { failure, invalid, isData, isNdArray, type Whole } from '@samestream/runtime/internal';

/** Safe non-negative integers or bigints: one, or a list. */
export type Entropy =
  | number
  | bigint
  | readonly (number | bigint)[]
  | Uint8Array
  | Uint16Array
  | Uint32Array
  | Int32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array
  | NdArray<Data>;

/** The most 32-bit words in a seed. */
export const MAX_SEED_WORDS = 0x1000000;

export function seedTooLong(method: string, name: string, max = MAX_SEED_WORDS): Error {
  return failure('ERR_TOO_LARGE', method, `${name} must have at most ${max} words of 32 bits`);
}

function readSeedInteger(method: string, name: string, value: unknown): Whole {
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw invalid(
      'ERR_INVALID_TYPE',
      method,
      name,
      'be a non-negative integer, a bigint or a flat array of those',
      value,
    );
  }
  if (value < 0 || (typeof value === 'number' && !Number.isInteger(value))) {
    throw invalid('ERR_OUT_OF_RANGE', method, name, 'be a non-negative integer', value);
  }
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    throw invalid('ERR_UNSAFE_INTEGER', method, name, 'be a bigint from 2^53 up, where numbers are rounded', value);
  }
  return value;
}

/** A checked copy. */
export function readEntropy(method: string, name: string, value: unknown): Whole | readonly Whole[] {
  if (isNdArray(value) && value.shape.length < 2) {
    return readEntropy(method, name, value.shape.length === 0 ? value.data[0] : value.data);
  }
  if (!isData(value)) return readSeedInteger(method, name, value);
  if (value.length > MAX_SEED_WORDS) throw seedTooLong(method, name);
  return Object.freeze(Array.from(value as unknown[], (item) => readSeedInteger(method, name, item)));
}

/** Each integer takes as few words as it needs, lowest first, and 0 takes one. They are added to `words`. */
export function wordsOf(entropy: Whole | readonly Whole[], max = Infinity, words: number[] = []): number[] {
  for (const value of typeof entropy === 'object' ? entropy : [entropy]) {
    const digits = value > 0xffffffff ? BigInt(value).toString(16) : '';
    if (words.length + (digits.length / 8 || 1) > max) throw seedTooLong('SeedSequence', 'seed and spawnKey', max);
    if (digits === '') words.push(Number(value));
    else {
      for (let end = digits.length; end > 0; end -= 8)
        words.push(Number(`0x${digits.slice(Math.max(0, end - 8), end)}`));
    }
  }
  return words;
}

/** An object, so that two runs which are being compared can be given the same entropy. */
export const systemEntropy = {
  draw: (words: number): bigint =>
    crypto.getRandomValues(new Uint32Array(words)).reduce((value, word) => (value << 32n) | BigInt(word), 0n),
};
