// Arithmetic on two doubles at once. A formula gives NaN in a lane whose result it cannot vouch for.
import { MATH_AREA } from '../../../runtime/src/memory/layout';

export function both(x: f64): v128 {
  return f64x2.splat(x);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function times(factor: f64, x: v128): v128 {
  return mul(both(factor), x);
}

export function below(x: v128, limit: f64): v128 {
  return f64x2.lt(x, both(limit));
}

/** From `start` up to but not including `end`. */
export function within(x: v128, start: f64, end: f64): v128 {
  return v128.andnot(below(x, end), below(x, start));
}

/** x where the mask is set, and NaN elsewhere. */
export function only(mask: v128, x: v128): v128 {
  return v128.or(x, v128.not(mask));
}

/** The value that both ends of an interval have rounded to, or NaN if they differ. */
export function agreed(first: v128, second: v128): v128 {
  return v128.or(first, f64x2.ne(first, second));
}

/** high + low, or NaN if moving low by the margin could change that. */
export function settled(high: v128, low: v128, margin: v128): v128 {
  return agreed(add(high, add(low, margin)), add(high, sub(low, margin)));
}

/** x rounded to 26 bits, so that the product of two heads is exact. */
export function head(x: v128): v128 {
  return v128.and(i64x2.add(x, i64x2.splat(1 << 26)), i64x2.splat(-1 << 27));
}

/** The exact a·b minus the rounded a·b (Dekker 1971). */
export function productError(a: v128, b: v128): v128 {
  const aHigh = head(a);
  const bHigh = head(b);
  const aLow = sub(a, aHigh);
  const bLow = sub(b, bHigh);
  return add(add(add(sub(mul(aHigh, bHigh), mul(a, b)), mul(aHigh, bLow)), mul(aLow, bHigh)), mul(aLow, bLow));
}

/** a·b + c rounded once, or NaN within about 2^−72 of a tie. */
function fma(a: v128, b: v128, c: v128): v128 {
  const aHigh = head(a);
  const bHigh = head(b);
  const product = mul(aHigh, bHigh);
  const rest = add(mul(aHigh, sub(b, bHigh)), mul(sub(a, aHigh), b));
  const sum = add(product, c);
  const part = sub(sum, product);
  const lost = add(sub(product, sub(sum, part)), sub(c, part));
  return settled(sum, add(lost, rest), times(2e-22, add(f64x2.abs(product), f64x2.abs(c))));
}

export function mulAdd(a: v128, b: v128, c: v128, fused: bool = false): v128 {
  return fused ? fma(a, b, c) : add(mul(a, b), c);
}

/** constant + slope·x. */
export function line(constant: f64, slope: f64, x: v128, fused: bool = false): v128 {
  return inline.always(mulAdd(x, both(slope), both(constant), fused));
}

/** Of the two doubles at each lane's offset in a table, the first (0) or the second (1). */
export function lookUp(table: i32, offsets: v128, which: i32): v128 {
  const first = v128.load(i32x4.extract_lane(offsets, 0) + MATH_AREA + table);
  const second = v128.load(i32x4.extract_lane(offsets, 2) + MATH_AREA + table);
  return which === 0 ? v128.shuffle<f64>(first, second, 0, 2) : v128.shuffle<f64>(first, second, 1, 3);
}
