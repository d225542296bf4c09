// log(1 + x) by the method of Sun's fdlibm, in the order and with the fusions of glibc.
import { highWord, two } from './bits.js';
import { fma } from './fma.js';

const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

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
  if (!(x > -1)) return x === -1 ? -Infinity : NaN;
  const size = Math.abs(x);
  if (size < 5.551115123125783e-17 || x === Infinity) return x;
  if (size < 1.862645149230957e-9) return x - x * x * 0.5;
  if (highWord(size) < (x > 0 ? 0x3fda827a : 0x3fd2bec4)) return x - (0.5 * x * x - series(x));

  const huge = x >= 0x20000000000000;
  const sum = huge ? x : 1 + x;
  const lost = huge ? 0 : (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const fraction = highWord(sum) & 0xfffff;
  const k = (highWord(sum) >> 20) - (fraction >= 0x6a09e ? 1022 : 1023);
  const f = sum * two(-k) - 1;
  const halfSquare = 0.5 * f * f;
  if (k === 0) return f - (halfSquare - series(f));
  const low = fma(k, LN2_LOW, lost);
  if (f === 0) return k * LN2_HIGH + low;
  const nearPowerOfTwo = fraction === 0 || fraction >= 0xffffd;
  const shortfall = nearPowerOfTwo ? fma(-f, 2 / 3, 1) * halfSquare - low : halfSquare - (low + series(f));
  return k * LN2_HIGH - (shortfall - f);
}

/** log(1 + f) − f + f²/2. */
function series(f: number): number {
  const s = f / (2 + f);
  const z = s * s;
  const z2 = z * z;
  const z4 = z2 * z2;
  let sum = fma(z, 0.6666666666666735, z2 * fma(z, 0.2857142874366239, 0.3999999999940942));
  sum = fma(z4, fma(z, 0.1818357216161805, 0.22222198432149784), sum);
  sum = fma(z2 * z4, fma(z, 0.14798198605116586, 0.15313837699209373), sum);
  return s * (0.5 * f * f + sum);
}
