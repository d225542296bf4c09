// An integer from 0 to n − 1, which ranges, picks and shuffles are all built on.
import { log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { drawBits } from './bits.js';
import { bitLength } from './exact.js';

/** One way to draw below n. A huge n is one from 2^53 up. */
export interface Below {
  safe(source: Source, n: number): number;
  /** For `randrange`. */
  hugeRange(source: Source, n: bigint): bigint;
  /** For `sample`. */
  hugeIndex(source: Source, n: bigint): bigint;
}

/** Draws as many bits as n itself has, so a power of two rejects half of its trials. */
function rejectWords(source: Source, n: number): number {
  if (n > 0xffffffff) return rejectPairs(source, n);
  const unused = Math.clz32(n);
  for (;;) {
    const trial = source.int32() >>> unused;
    if (trial < n) return trial;
  }
}

function rejectPairs(source: Source, n: number): number {
  const unused = Math.clz32(n / 0x100000000);
  for (;;) {
    const trial = (source.int32() >>> 0) + (source.int32() >>> unused) * 0x100000000;
    if (trial < n) return trial;
  }
}

function rejectBigints(source: Source, n: bigint, bits = bitLength(n)): bigint {
  for (;;) {
    const trial = drawBits(source, bits);
    if (trial < n) return trial;
  }
}

export const BY_REJECTION: Below = { safe: rejectWords, hugeRange: rejectBigints, hugeIndex: rejectBigints };

export function scale(source: Source, n: number): number {
  return Math.floor(source.double() * n);
}

/** `math.log` of an integer. One too large for a double is split into a fraction and a power of two. */
function logOfInteger(n: bigint): number {
  if (Number(n) < Infinity) return log(Number(n));
  const length = bitLength(n);
  return log(Number(n >> BigInt(length - 64)) / 18446744073709552e3) + log(2) * length;
}

/** Python 2 scaled a double. For a huge range it rejected instead, and took the number of bits from a logarithm. */
export const BY_SCALING: Below = {
  safe: scale,
  hugeRange: (source, n) => rejectBigints(source, n, Math.floor(1.00001 + logOfInteger(n - 1n) / log(2))),
  hugeIndex: (source, n) => BigInt(scale(source, Number(n))),
};
