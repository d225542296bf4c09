// Reads seeds, and splits them into 32-bit words.
import { invalid, isData, type Whole } from '@samestream/runtime/internal';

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
  | BigUint64Array;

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
  if (!isData(value)) return readSeedInteger(method, name, value);
  return Object.freeze(Array.from(value as unknown[], (item) => readSeedInteger(method, name, item)));
}

/** Each integer takes as few words as it needs, lowest first, and 0 takes one. */
export function wordsOf(entropy: Whole | readonly Whole[]): number[] {
  const words: number[] = [];
  for (const value of typeof entropy === 'object' ? entropy : [entropy]) {
    if (value <= 0xffffffff) words.push(Number(value));
    else {
      const digits = BigInt(value).toString(16);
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
