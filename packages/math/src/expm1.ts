// e^x − 1 by the method of Sun's fdlibm, in the order and with the fusions of glibc.
import { highWord, two } from './bits.js';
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
  if (!(x <= 709.782712893384)) return x + Infinity;
  if (Math.abs(x) < 5.551115123125783e-17) return x;
  const size = highWord(Math.abs(x));
  if (x < 0 && size >= 0x4043687a) return -1;

  const sign = x < 0 ? -1 : 1;
  const k = size <= 0x3fd62e42 ? 0 : size <= 0x3ff0a2b1 ? sign : (x * 1.4426950408889634 + 0.5 * sign) | 0;
  const high = x - k * 0.6931471803691238;
  const low = k * 1.9082149292705877e-10;
  const r = high - low;
  const half = 0.5 * r;
  const g = r * half;
  const g2 = g * g;
  const inner = fma(g2, fma(g, -7.93650757867488e-5, 0.0015873015872548146), fma(g, -0.03333333333333313, 1));
  const series = fma(g2 * g2, fma(g, -2.0109921818362437e-7, 4.008217827329362e-6), inner);
  const t = fma(-series, half, 3);
  const ratio = g * ((series - t) / fma(-r, t, 6));
  if (k === 0) return r - fma(ratio, r, -g);

  const lost = high - r - low;
  const excess = fma(ratio - lost, r, -lost) - g;
  if (k === -1) return 0.5 * (r - excess) - 0.5;
  if (k === 1) return r < -0.25 ? -2 * (excess - (r + 0.5)) : 2 * (r - excess) + 1;
  if (k < 0 || k > 56) return (1 - (excess - r)) * two(k - 1) * 2 - 1;
  return (k < 20 ? 1 - two(-k) - (excess - r) : r - (excess + two(-k)) + 1) * two(k);
}
