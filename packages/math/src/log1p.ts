// log(1 + x) by the method of Sun's fdlibm, in the order and with the fusions of glibc.
//
// Write 1 + x = 2^k·(1 + f), with 1 + f between √½ and √2, and let g = f²/2 and s = f/(2 + f). Then
//
//   log(1 + f) = 2·atanh s = f − g + s·(g + P(s²)),
//
// for a polynomial P. What rounding took from 1 + x comes back to first order.
import { half, highWord } from './bits.js';
import { NEGLIGIBLE } from './constants/double.js';
import {
  DIRECT_END,
  DIRECT_START,
  LN2_HEAD,
  LN2_TAIL,
  LOG1P_START,
  LOW_MARGIN,
  P1,
  P2,
  P3,
  P4,
  P5,
  P6,
  P7,
  SERIES_MARGIN,
  TWO_TERMS,
} from './constants/log1p.js';
import { fma } from './fma.js';

/**
 * log(1 + x), accurate for small x, with the bits of Python's `math.log1p` on Linux. It is −Infinity at −1 and NaN
 * below.
 *
 * @example
 * ```ts
 * log1p(1e-10); // 9.999999999500001e-11
 * ```
 */
export function log1p(x: number): number {
  if (x > DIRECT_START && x < DIRECT_END) {
    if (Math.abs(x) >= TWO_TERMS) return fromParts(0, x, 0);
    return Math.abs(x) < NEGLIGIBLE ? x : x - x * x * 0.5;
  }
  if (!(x > -1 && x < Infinity)) return x === -1 ? -Infinity : x > 0 ? x : NaN;

  const huge = x >= 0x20000000000000;
  const sum = huge ? x : 1 + x;
  const lost = huge ? 0 : (x > 1 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const word = highWord(sum);
  const k = (word - LOG1P_START) >> 20;
  const f = sum * half(k) - 1;
  if (((word + 3) & 0xfffff) > 3) return fromParts(k, f, k === 0 ? 0 : lost);
  // Next to a power of two, the series stops at its cube. Only there can f be 0, or the sum round up to 2.
  const low = fma(k, LN2_TAIL, sum === 2 && x < 1 ? 0 : lost);
  return k * LN2_HEAD - (fma(-f, 2 / 3, 1) * (0.5 * f * f) - low - f);
}

/** k·log 2 + log(1 + f) + lost. It first runs unfused, with the margins of docs/exactness.md. */
function fromParts(k: number, f: number, lost: number): number {
  const g = 0.5 * f * f;
  const s = f / (2 + f);
  const z = s * s;
  const z2 = z * z;
  const z4 = z2 * z2;
  const series = z * P1 + (z2 * (z * P3 + P2) + (z4 * (z * P5 + P4) + z2 * z4 * (z * P7 + P6)));
  const low = k * LN2_TAIL + lost;
  const seriesDoubt = SERIES_MARGIN * series;
  const lowDoubt = LOW_MARGIN * s * Math.abs(low);
  const above = k * LN2_HEAD - (g - (low + lowDoubt + s * (g + (series + seriesDoubt))) - f);
  if (above === k * LN2_HEAD - (g - (low - lowDoubt + s * (g + (series - seriesDoubt))) - f)) return above;
  return k * LN2_HEAD - (g - (fma(k, LN2_TAIL, lost) + s * (g + fusedSeries(z, z2, z4))) - f);
}

function fusedSeries(z: number, z2: number, z4: number): number {
  return fma(z2 * z4, fma(z, P7, P6), fma(z4, fma(z, P5, P4), fma(z, P1, z2 * fma(z, P3, P2))));
}
