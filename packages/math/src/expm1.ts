// e^x − 1 by the rational approximation of Sun's fdlibm, with the bits of glibc on a processor with FMA.
//
// Write x = k·log 2 + r with |r| ≤ log 2 / 2, and let g = r²/2. The even function R = (6/r)·(coth(r/2) − 2/r) is close
// to a short polynomial in g. With t = 3 − R·r/2,
//
//   e^r − 1 = r − shortfall,   shortfall = r·bend − g,   bend = g·(R − t)/(6 − r·t),
//
// and the result is 2^k·(1 + r − shortfall) − 1.
import { half, two } from './bits.js';
import { NEGLIGIBLE } from './constants/double.js';
import { CUBIC_MARGIN, LEAST_REDUCED, PER_LN2, Q1, Q2, Q3, Q4, Q5, UNREDUCED } from './constants/expm1.js';
import { LN2_HEAD, LN2_TAIL } from './constants/log1p.js';
import { fma } from './fma.js';

/**
 * exp(x) − 1, accurate for small x, with the bits of Python's `math.expm1` on Linux.
 *
 * @example
 * ```ts
 * expm1(1e-10); // 1.00000000005e-10
 * ```
 */
export function expm1(x: number): number {
  if (!(x > -40 && x <= 709.782712893384)) return x < 0 ? -1 : x + Infinity;
  if (Math.abs(x) < NEGLIGIBLE) return x;
  const k = Math.abs(x) < UNREDUCED ? 0 : (x * PER_LN2 + (x < 0 ? -0.5 : 0.5)) | 0;
  const head = x - k * LN2_HEAD;
  const r = head - k * LN2_TAIL;
  const lost = head - r - k * LN2_TAIL;
  const g = 0.5 * r * r;

  // First unfused, with the margin of docs/exactness.md.
  const g2 = g * g;
  const series = 1 + (g * Q1 + (g2 * (g * Q3 + Q2) + g2 * g2 * (g * Q5 + Q4)));
  const t = 3 - series * (0.5 * r);
  const cubic = (g * ((series - t) / (6 - r * t)) - lost) * r;
  const above = assemble(k, r, cubic * (1 + CUBIC_MARGIN) - lost - g);
  if (above === assemble(k, r, cubic * (1 - CUBIC_MARGIN) - lost - g) && Math.abs(r) > LEAST_REDUCED) return above;
  const bend = fusedBend(r, g);
  return assemble(k, r, k === 0 ? fma(bend, r, -g) : fma(bend - lost, r, -lost) - g);
}

function fusedBend(r: number, g: number): number {
  const g2 = g * g;
  const series = fma(g2 * g2, fma(g, Q5, Q4), fma(g2, fma(g, Q3, Q2), fma(g, Q1, 1)));
  const t = fma(-series, 0.5 * r, 3);
  return g * ((series - t) / fma(-r, t, 6));
}

/** 2^k·(1 + r − shortfall) − 1. The last 1 joins whichever term it costs the least accuracy to join. */
function assemble(k: number, r: number, shortfall: number): number {
  if (k < -1 || k > 56) return (r - shortfall + 1) * two(k - 1) * 2 - 1;
  if (k >= 20) return (r - (shortfall + half(k)) + 1) * two(k);
  if (r < -0.25 && k === 1) return (r + 0.5 - shortfall) * 2;
  return (r - shortfall + (1 - half(k))) * two(k);
}
