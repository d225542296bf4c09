// cos and acos from Taylor series in double-double arithmetic. The error before the last rounding is below 2^−68,
// so at most about one result in 10^5 is not the nearest double.
import { nearest } from './bits.js';
import { productError, sumError } from './fma.js';

/** A number held as an unevaluated sum, the second part far below the first. */
type Pair = readonly [high: number, low: number];

const HALF_PI = 1.5707963267948966;
const HALF_PI_LOW = 6.123233995736766e-17;
const HALF_PI_LOWEST = -1.4973849048591698e-33;

function sum(a: number, b: number): Pair {
  return [a + b, sumError(a, b)];
}

function times(a: Pair, b: Pair): Pair {
  return [a[0] * b[0], productError(a[0], b[0]) + (a[0] * b[1] + a[1] * b[0])];
}

/** cos r when `odd` is 0 and sin r / r when it is 1, for |r| up to about π/4. */
function taylor(r: Pair, odd: number): Pair {
  const square = times(r, r);
  let tail = 1;
  for (let n = 22 + odd; n > 8 + odd; n -= 2) tail = 1 - (tail * square[0]) / (n * (n - 1));
  // The leading terms are scaled to whole coefficients, which leaves one division for the end.
  let value: Pair = [tail, 0];
  let scale = 1;
  for (let n = 8 + odd; n > 1; n -= 2) {
    scale *= n * (n - 1);
    const term = times(value, square);
    value = [scale - term[0], sumError(scale, -term[0]) - term[1]];
  }
  const high = value[0] / scale;
  return [high, (value[0] - high * scale - productError(high, scale) + value[1]) / scale];
}

/** For |x| ≤ 5π/4, where the multiples of π/2 that are taken off are exact. */
export function cos(x: number): number {
  const size = Math.abs(x);
  const quarter = nearest(size / HALF_PI);
  const near = sum(size - quarter * HALF_PI, -quarter * HALF_PI_LOW);
  const r: Pair = [near[0], near[1] - quarter * HALF_PI_LOWEST];
  const value = quarter === 1 ? times(r, taylor(r, 1)) : taylor(r, 0);
  return (quarter === 0 ? 1 : -1) * (value[0] + value[1]);
}

/** For |s| ≤ 1/2: a series good to 13 digits, then one step of Newton's method. */
function asin(s: Pair): Pair {
  const square = s[0] * s[0];
  let series = 1;
  for (let n = 37; n > 0; n -= 2) series = 1 + series * square * ((n * n) / ((n + 1) * (n + 2)));
  const guess: Pair = [s[0] * series, 0];
  const sine = times(guess, taylor(guess, 1));
  return [guess[0], (s[0] - sine[0] + (s[1] - sine[1])) / Math.sqrt(1 - square)];
}

export function acos(x: number): number {
  if (Math.abs(x) <= 0.5) return quartersLess(1, asin([x, 0]));
  const square = (1 - Math.abs(x)) / 2;
  const root = Math.sqrt(square);
  const half = asin([root, root === 0 ? 0 : (square - root * root - productError(root, root)) / (2 * root)]);
  return x > 0 ? 2 * (half[0] + half[1]) : quartersLess(2, [2 * half[0], 2 * half[1]]);
}

function quartersLess(quarters: number, angle: Pair): number {
  const rest = sum(quarters * HALF_PI, -angle[0]);
  return rest[0] + (rest[1] + (quarters * HALF_PI_LOW - angle[1]));
}
