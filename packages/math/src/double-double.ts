// Sines and cosines of small angles to about 100 bits, from Taylor series in double-double arithmetic (Dekker 1971).
import { productError, sumError } from './fma.js';

/** A number held as an unevaluated sum, the second part far below the first. */
export type Pair = readonly [high: number, low: number];

export function sum(a: number, b: number): Pair {
  return [a + b, sumError(a, b)];
}

function times(a: Pair, b: Pair): Pair {
  return [a[0] * b[0], productError(a[0], b[0]) + (a[0] * b[1] + a[1] * b[0])];
}

/** cos r when `odd` is 0 and sin r / r when it is 1, for |r| up to 0.9. */
function taylor(r: Pair, odd: number): Pair {
  const square = times(r, r);
  let tail = 1;
  for (let n = 26 + odd; n > 16 + odd; n -= 2) tail = 1 - (tail * square[0]) / (n * (n - 1));
  // The leading terms are scaled to whole coefficients, which leaves one division for the end.
  let value: Pair = [tail, 0];
  let scale = 1;
  for (let n = 16 + odd; n > 1; n -= 2) {
    scale *= n * (n - 1);
    const term = times(value, square);
    value = [scale - term[0], sumError(scale, -term[0]) - term[1]];
  }
  const high = value[0] / scale;
  return [high, (value[0] - high * scale - productError(high, scale) + value[1]) / scale];
}

export function sine(r: Pair): Pair {
  return sum(...times(r, taylor(r, 1)));
}

export function cosine(r: Pair): Pair {
  return sum(...taylor(r, 0));
}
