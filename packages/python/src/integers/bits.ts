// Random bits in Python's layout: the first word is the lowest, and a last, partial word gives its high bits.
import { allocate, invalid, readCount, type Source } from '@samestream/runtime/internal';
import type { Twister } from '../twister.js';

const MAX_BITS = 0x4000000;

function nextBits(source: Source, wanted: number): number {
  return source.int32() >>> (wanted < 32 ? 32 - wanted : 0);
}

export function drawBits(source: Source, count: number): bigint {
  if (count <= 32) return count === 0 ? 0n : BigInt(nextBits(source, count));
  // Joining halves, and not one word at a time, keeps the time nearly linear.
  const lower = 32 * ((count + 31) >> 6);
  return drawBits(source, lower) | (drawBits(source, count - lower) << BigInt(lower));
}

export function getrandbits(source: Twister, k: unknown): bigint {
  const count = readCount('getrandbits', 'k', k, MAX_BITS);
  return source.attempt(() => {
    try {
      return drawBits(source, count);
    } catch {
      throw invalid('ERR_TOO_LARGE', 'getrandbits', 'k', 'fit in the largest bigint that this engine allows', k);
    }
  });
}

export function randbytes(source: Source, n: unknown): Uint8Array {
  const bytes = allocate('randbytes', Uint8Array, [readCount('randbytes', 'n', n)]);
  let word = 0;
  for (let i = 0; i < bytes.length; i++) {
    word = (i & 3) === 0 ? nextBits(source, 8 * (bytes.length - i)) : word >>> 8;
    bytes[i] = word;
  }
  return bytes;
}
