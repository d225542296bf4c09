// log Γ at whole numbers, by Stirling's series with the ten terms of Zhang and Jin, "Computation of Special
// Functions" (1996). Its roundings decide acceptance tests, so a better one would change the streams.
import { log } from '@samestream/math/internal';

const SERIES = [
  -1.3924322169059, 0.1796443723688307, -0.02955065359477124, 0.00641025641025641, -0.001917526917526918,
  0.0008417508417508418, -0.0005952380952380952, 0.0007936507936507937, -0.002777777777777778, 0.08333333333333333,
];

let known: Float64Array | undefined;

export function logGamma(x: number): number {
  if (!(x > 2)) return x > 0 ? 0 : x === 0 ? Infinity : NaN;
  known ??= new Float64Array(2048);
  if (x >= known.length) return stirling(x);
  known[x] ||= x < 7 ? downFromSeven(x) : stirling(x);
  return known[x];
}

function stirling(x: number): number {
  const inverseSquare = (1 / x) * (1 / x);
  let sum = 0;
  for (let i = 0; i < SERIES.length; i++) sum = sum * inverseSquare + SERIES[i];
  return sum / x + 0.5 * 1.8378770664093453 + (x - 0.5) * log(x) - x;
}

function downFromSeven(x: number): number {
  let value = stirling(7);
  for (let factor = 6; factor >= x; factor--) value -= log(factor);
  return value;
}
