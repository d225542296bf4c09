// An exact fused multiply-add on two doubles at once (Boldo and Melquiond 2008). Ties are common here, as in
// 10·u − 5, so it settles them itself.
import { add, both, mul, productError, sub } from '../../../math/assembly/lib/lanes';

/** The exact a + b minus the rounded a + b. */
function sumError(a: v128, b: v128): v128 {
  const part = sub(add(a, b), a);
  return add(sub(a, sub(add(a, b), part)), sub(b, part));
}

/** a + b, or if that is inexact, its neighbour whose last bit is 1. */
function sumToOdd(a: v128, b: v128): v128 {
  const sum = add(a, b);
  const lost = inline.always(sumError(a, b));
  const inexact = i64x2.shr_u(f64x2.ne(lost, both(0)), 63);
  const overshot = v128.and(i64x2.shr_u(v128.xor(sum, lost), 63), inexact);
  return v128.or(i64x2.sub(sum, overshot), inexact);
}

/** a·b + c rounded once, barring overflow and underflow. */
export function moderateFma(a: v128, b: v128, c: v128): v128 {
  const product = mul(a, b);
  const rest = inline.always(sumToOdd(inline.always(sumError(product, c)), inline.always(productError(a, b))));
  // Subtracting keeps the sign of a zero.
  return sub(add(product, c), sub(both(0), rest));
}

/** The `Arithmetic` of core's in-turn kernel, whose operands are all moderate. */
export class Fused {
  mulAdd(a: f64, b: f64, c: f64): f64 {
    return f64x2.extract_lane(inline.always(moderateFma(both(a), both(b), both(c))), 0);
  }
}
