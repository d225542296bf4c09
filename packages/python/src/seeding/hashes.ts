// Python's `hash` of a float and, in Python 2, of text, where a C long has 64 bits. Each is given as unsigned.

/** A fraction as m·2^e, with m from 1/2 up to 1 in size. */
function normalised(x: number): [m: number, e: number] {
  let [m, e] = [x, 0];
  for (; Math.abs(m) >= 1; e++) m /= 2;
  for (; Math.abs(m) < 0.5; e--) m *= 2;
  return [m, e];
}

/** −1 signals an error in CPython, so no hash may have that value. */
function unsigned(hash: bigint): bigint {
  return BigInt.asUintN(64, hash === -1n ? -2n : hash);
}

/** The value of the fraction modulo the prime 2^61 − 1, in which 2^61 is 1. */
export function hashByResidue(fraction: number): bigint {
  const [m, e] = normalised(fraction);
  const shift = (((e - 53) % 61) + 61) % 61;
  return unsigned((BigInt(m * 0x20000000000000) << BigInt(shift)) % 0x1fffffffffffffffn);
}

/** The sum of the first and the second 31 bits of the fraction, and of its exponent. */
export function hashBySum(fraction: number): bigint {
  const [m, e] = normalised(fraction);
  const scaled = m * 0x80000000;
  return unsigned(BigInt(Math.trunc(scaled) + Math.trunc((scaled % 1) * 0x80000000) + e * 0x8000));
}

/** A variant of the hash of Fowler, Noll and Vo. */
export function hashCharacters(codes: readonly number[]): bigint {
  let hash = BigInt((codes[0] ?? 0) << 7);
  for (const code of codes) hash = BigInt.asUintN(64, (1000003n * hash) ^ BigInt(code));
  return hash ^ BigInt(codes.length);
}
