// acos in double-double arithmetic, so that the result is all but always the nearest double.
import { HALF_PI, HALF_PI_LOW } from './constants/circle.js';
import { type Pair, sine, sum } from './double-double.js';
import { productError } from './fma.js';

/** For |s| ≤ 1/2: a series good to 13 digits, then one step of Newton's method. */
function asin(s: Pair): Pair {
  const square = s[0] * s[0];
  let series = 1;
  for (let n = 37; n > 0; n -= 2) series = 1 + series * square * ((n * n) / ((n + 1) * (n + 2)));
  const guess = s[0] * series;
  const reached = sine([guess, 0]);
  return [guess, (s[0] - reached[0] + (s[1] - reached[1])) / Math.sqrt(1 - square)];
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
