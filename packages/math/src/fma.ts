// Error-free transformations (Dekker 1971; Knuth) and a fused multiply-add built on them (Boldo and Melquiond 2008).
// All hold barring overflow and underflow.
import { adjacent, isOdd } from './bits.js';

/** x rounded to 26 bits, so that the product of two heads is exact. */
export function head(x: number): number {
  const split = 134217729 * x;
  return split - (split - x);
}

/** The exact a·b minus the rounded a·b. */
export function productError(a: number, b: number): number {
  const aHigh = head(a);
  const aLow = a - aHigh;
  const bHigh = head(b);
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The exact a + b minus the rounded a + b. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** a·b + c, rounded once. */
export function fma(a: number, b: number, c: number): number {
  const product = a * b;
  // The exact product lies between these two, so when they agree they are the answer.
  const above = product * 1.0000000000000002 + c;
  return above === product * 0.9999999999999998 + c ? above : fmaByParts(a, b, c);
}

function fmaByParts(a: number, b: number, c: number): number {
  const product = a * b;
  const fromSum = sumError(product, c);
  const fromProduct = productError(a, b);
  const rest = fromSum + fromProduct;
  const above = product + c + rest * 1.0000000000000002;
  if (above === product + c + rest * 0.9999999999999998) return above;
  const lost = sumError(fromSum, fromProduct);
  // Rounding the rest to odd keeps the last addition from seeing a false tie.
  return product + c + (lost === 0 || isOdd(rest) ? rest : adjacent(rest, lost > 0 === rest > 0));
}
