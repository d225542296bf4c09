// A positive, normal x as 2^k·z, where z runs over a factor of two from the double whose high word is `start`.
import { both, sub } from './lanes';

/** k + 1023 in the place of an exponent, and the distance of z from the start in the place of a fraction. */
export function reduce(x: v128, start: i64): v128 {
  return i64x2.add(x, i64x2.splat((0x3ff00000 - start) << 32));
}

/** k, by way of the fraction of 2^52. */
export function exponent(reduced: v128): v128 {
  return sub(v128.or(i64x2.shr_u(reduced, 52), both(4503599627370496)), both(4503599627370496 + 1023));
}

/** z. */
export function significand(reduced: v128, start: i64): v128 {
  return i64x2.add(i64x2.shr_u(i64x2.shl(reduced, 12), 12), i64x2.splat(start << 32));
}

/** The offset of the row for z, in a table of 128. */
export function interval(reduced: v128): v128 {
  return i64x2.shl(i64x2.shr_u(i64x2.shl(reduced, 12), 57), 4);
}
