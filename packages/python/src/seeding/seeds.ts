// Every seed becomes a non-negative integer, whose 32-bit words are the key of the Mersenne Twister's array seeding.
import { seedMtByArray, wordsOf } from '@samestream/bit-generators/internal';
import { invalid, typeName, type Whole } from '@samestream/runtime/internal';
import type { Rules } from '../versions/rules.js';
import { hashCharacters } from './hashes.js';
import { sha512 } from './sha512.js';

const MAX_SEED_LENGTH = 0x400000;

/** The state for a seed, or none if the system's entropy is wanted. `scheme` is the `version` of Python's `seed`. */
export function seededState(method: string, rules: Rules, seed: unknown, scheme: unknown = 2): Int32Array | undefined {
  if (scheme !== 1 && scheme !== 2) {
    const code = typeof scheme === 'number' ? 'ERR_OUT_OF_RANGE' : 'ERR_INVALID_TYPE';
    throw invalid(code, method, 'version', "be 1 or 2 (Python's own version is an option of new Random)", scheme);
  }
  if (seed === undefined) return undefined;
  if (typeof seed === 'bigint') return seedMtByArray(wordsOf(seed < 0n ? -seed : seed));
  if (typeof seed === 'number') return seedMtByArray(wordsOf(fromNumber(method, rules, seed)));
  if (typeof seed !== 'string' && typeName(seed) !== 'Uint8Array') {
    throw invalid('ERR_INVALID_TYPE', method, 'seed', 'be a number, a bigint, a string or a Uint8Array', seed);
  }
  return seedMtByArray(wordsOfText(method, rules, seed as string | Uint8Array, scheme));
}

function fromNumber(method: string, rules: Rules, seed: number): Whole {
  if (Number.isSafeInteger(seed)) return Math.abs(seed);
  if (Number.isInteger(seed)) {
    throw invalid('ERR_UNSAFE_INTEGER', method, 'seed', 'be a bigint from 2^53 up, where numbers are rounded', seed);
  }
  if (!Number.isFinite(seed)) throw invalid('ERR_OUT_OF_RANGE', method, 'seed', 'be finite', seed);
  return rules.hashFraction(seed);
}

function wordsOfText(method: string, rules: Rules, seed: string | Uint8Array, scheme: 1 | 2): number[] {
  if (seed.length > MAX_SEED_LENGTH) {
    throw invalid('ERR_TOO_LARGE', method, 'the length of the seed', `be at most ${MAX_SEED_LENGTH}`, seed.length);
  }
  if (scheme === 1) {
    const codes = typeof seed === 'string' ? Array.from(seed, (letter) => letter.codePointAt(0) ?? 0) : [...seed];
    return wordsOf(hashCharacters(codes));
  }
  if (!rules.digestsText) {
    const reason = "Python 2.7 seeded text and bytes by hash(), which differs between platforms and with python's -R";
    const remedy = 'pass what hash(seed) % 2**64 printed there, or call seed(text, 1) for the hash of 64-bit Linux';
    throw invalid('ERR_UNSUPPORTED', method, 'seed', `be a number (${reason}; ${remedy})`, seed);
  }
  if (typeof seed !== 'string') return wordsWithDigest(seed);
  if (/\p{Surrogate}/u.test(seed)) {
    throw invalid('ERR_OUT_OF_RANGE', method, 'seed', 'hold no lone surrogate, which UTF-8 cannot encode', seed);
  }
  return wordsWithDigest(new TextEncoder().encode(seed));
}

/** The bytes and then their digest, read as one big-endian integer. */
function wordsWithDigest(bytes: Uint8Array): number[] {
  const joined = new Uint8Array(4 * Math.ceil(bytes.length / 4) + 64);
  joined.set(bytes, joined.length - 64 - bytes.length);
  joined.set(sha512(bytes), joined.length - 64);
  const view = new DataView(joined.buffer);
  const words = Array.from({ length: joined.length / 4 }, (_, i) => view.getUint32(joined.length - 4 - 4 * i));
  while (words.at(-1) === 0) words.pop();
  return words;
}
