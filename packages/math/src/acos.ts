// acos in double-double arithmetic, so that the result is all but always the nearest double.
import { nearest } from './bits.js';
import { ACOS_MARGIN, GUESS1, GUESS3, HALF_PI, HALF_PI_LOW } from './constants/circle.js';
import { type Pair, sine, sum } from './double-double.js';
import { head, productError } from './fma.js';
import { nodes } from './nodes.js';

/**
 * The point (|x|, y) of the unit circle lies at an angle of at most π/4 from an axis. Turning it back by the nearest
 * node leaves a sine u so small that four terms give asin u. That is within the margin of {@link carefulAcos}.
 */
export function acos(x: number): number {
  const size = Math.abs(x);
  const y = Math.sqrt((1 - size) * (1 + size));
  if (!(y > 0)) return carefulAcos(x);
  const xHigh = size + 0x6000000 - 0x6000000;
  const xLow = size - xHigh;
  const yHigh = head(y);
  const yLow = (1 - xHigh * xHigh - yHigh * yHigh - 2 * xHigh * xLow - xLow * xLow) / (y + yHigh);

  const steep = size < y;
  const s = steep ? size : y;
  const k = nearest(s * (GUESS1 + GUESS3 * s * s)) | 0;
  const table = nodes();
  const forX = 4 * k + (steep ? 2 : 0);
  const forY = forX ^ 2;
  const byX = head(table[forX]);
  const byY = head(table[forY]);
  const uHigh = yHigh * byY - xHigh * byX;
  const fromY = yLow * table[forY] + yHigh * (table[forY] - byY + table[forY + 1]);
  const uLow = fromY - (xLow * table[forX] + xHigh * (table[forX] - byX + table[forX + 1]));
  const u = uHigh + uLow;
  const z = u * u;

  const sign = x < 0 ? -1 : 1;
  const quarters = steep ? 1 : 1 - sign;
  const node = quarters * HALF_PI + (sign * (steep ? -k : k)) / 128;
  const high = node + sign * uHigh;
  const rest = uLow + u * z * (1 / 6 + z * (3 / 40 + z * (5 / 112)));
  const low = node - high + sign * uHigh + (quarters * HALF_PI_LOW + sign * rest);
  const above = high + (low + ACOS_MARGIN * high);
  return above === high + (low - ACOS_MARGIN * high) ? above : carefulAcos(x);
}

/** For |s| ≤ 1/2: a series good to 13 digits, then one step of Newton's method. */
function asin(s: Pair): Pair {
  const square = s[0] * s[0];
  let series = 1;
  for (let n = 37; n > 0; n -= 2) series = 1 + series * square * ((n * n) / ((n + 1) * (n + 2)));
  const guess = s[0] * series;
  const reached = sine([guess, 0]);
  return [guess, (s[0] - reached[0] + (s[1] - reached[1])) / Math.sqrt(1 - square)];
}

export function carefulAcos(x: number): number {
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
