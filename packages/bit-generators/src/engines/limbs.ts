// Wide integers held as 32-bit limbs, lowest first.

export function readLimbs(limbs: Int32Array | Uint32Array, start: number, count: number): bigint {
  let value = 0n;
  for (let i = start + count - 1; i >= start; i--) value = (value << 32n) | BigInt(limbs[i] >>> 0);
  return value;
}

/** Writes `value` modulo 2^(32·count). */
export function writeLimbs(limbs: Int32Array, start: number, count: number, value: bigint): void {
  for (let i = 0, rest = value; i < count; i++, rest >>= 32n) limbs[start + i] = Number(BigInt.asIntN(32, rest));
}

export function readWords64(limbs: Int32Array, start: number, count: number): bigint[] {
  return Array.from({ length: count }, (_, i) => readLimbs(limbs, start + 2 * i, 2));
}

export function writeWords64(limbs: Int32Array, start: number, words: readonly bigint[]): void {
  for (const [i, word] of words.entries()) writeLimbs(limbs, start + 2 * i, 2, word);
}

/**
 * What one column of a long multiplication carries to the next. The column's sum, taken in doubles, is off by far
 * less than 2^31, and its low limb is known exactly, so rounding their difference gives the exact carry.
 */
export function carryOf(roughSum: number, lowLimb: number): number {
  return (roughSum - (lowLimb >>> 0)) / 0x100000000 + 0x18000000000000 - 0x18000000000000;
}

/** The high limb of a 64-bit product, modulo 2^64. The low limb is `Math.imul(a0, b0)`. */
export function productHigh(a0: number, a1: number, b0: number, b1: number): number {
  return ((carryOf((a0 >>> 0) * (b0 >>> 0), Math.imul(a0, b0)) | 0) + Math.imul(a0, b1) + Math.imul(a1, b0)) | 0;
}

/** The carry out of adding two limbs. */
export function overflow(a: number, b: number): number {
  return ((a & b) | ((a | b) & ~(a + b))) >>> 31;
}
