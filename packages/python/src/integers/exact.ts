// Python's integers, which never round or wrap. Small ones stay numbers.
import type { Whole } from '@samestream/runtime/internal';

export function plus(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return BigInt(a) + BigInt(b);
}

export function minus(a: Whole, b: Whole): Whole {
  return plus(a, -b);
}

/** For n > 0. */
export function bitLength(n: bigint): number {
  const digits = n.toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}
