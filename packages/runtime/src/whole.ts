// C's 64-bit integers. Small ones stay numbers, so everyday draws never touch a bigint.

/** An exact integer. A number past 2^53 stands for exactly the value that it holds. */
export type Whole = number | bigint;

export const INT64_MAX = 0x7fffffffffffffffn;
/** As a double. */
export const TWO_TO_63 = 9.223372036854776e18;
const SAFE = 0x1fffffffffffff;

/** A number if that is safe, otherwise the bigint itself. */
export function narrowed(x: bigint): Whole {
  return x >= -SAFE && x <= SAFE ? Number(x) : x;
}

/** a + b, wrapping at 64 bits. */
export function add(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= SAFE) return a + b;
  return narrowed(BigInt.asIntN(64, BigInt(a) + BigInt(b)));
}

/** a − b, wrapping at 64 bits. */
export function subtract(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= SAFE) return a - b;
  return narrowed(BigInt.asIntN(64, BigInt(a) - BigInt(b)));
}

export function least<T extends Whole>(a: T, b: T): T {
  return a < b ? a : b;
}

/** Converts a whole double as x86-64 does: NaN and anything out of range become −2^63. */
export function castToInt64(x: number): number {
  return Math.abs(x) < TWO_TO_63 ? x + 0 : -TWO_TO_63;
}
