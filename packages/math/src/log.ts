// The logarithm of the Arm Optimized Routines, with the bits that glibc returns on a processor with FMA.
// Each branch first runs unfused, with a margin that bounds its distance from the fused value: when both ends of that
// interval round alike, so does the fused value. The margins are derived in docs/exactness.md.
import { highWord, two } from './bits.js';
import { fma, productError } from './fma.js';
import { LOG_CENTRE, LOG_INVERSE } from './tables.js';

const LN2_HIGH = 0.6931471805598903;
const LN2_LOW = 5.497923018708371e-14;

const A0 = -0.5000000000000001;
const A1 = 0.33333333331825593;
const A2 = -0.2499999999622955;
const A3 = 0.20000304511814496;
const A4 = -0.16667054827627667;

const B1 = 0.3333333333333352;
const B2 = -0.24999999999998432;
const B3 = 0.19999999999320328;
const B4 = -0.16666666669929706;
const B5 = 0.14285715076560868;
const B6 = -0.12499997863982555;
const B7 = 0.11110712032936046;
const B8 = -0.10000486757818193;
const B9 = 0.09181994006195467;
const B10 = -0.08328363062289341;

/**
 * The natural logarithm, with the bits of Python's `math.log` on Linux. It is −Infinity at 0 and NaN below.
 *
 * @example
 * ```ts
 * log(3); // 1.0986122886681098
 * ```
 */
export function log(x: number): number {
  if (x >= 0.9375 && x < 1.064697265625) return nearOne(x - 1);
  if (x >= 2.2250738585072014e-308 && x < Infinity) return byTable(x, 0);
  if (x > 0) return x === Infinity ? x : byTable(x * 0x10000000000000, 52);
  return x === 0 ? -Infinity : NaN;
}

function byTable(x: number, scaledBy: number): number {
  const offset = highWord(x) - 0x3fe60000;
  const i = (offset >> 13) & 127;
  const z = x * two(-(offset >> 20));
  const k = (offset >> 20) - scaledBy;
  const inverse = LOG_INVERSE[i];
  const r = z * inverse - 1 + productError(z, inverse);
  const base = k * LN2_HIGH + LOG_CENTRE[i];
  const high = base + r;
  const lost = base - high + r;
  const r2 = r * r;
  const low = r * r2 * ((r * A4 + A3) * r2 + (r * A2 + A1)) + (r2 * A0 + (k * LN2_LOW + lost));
  const above = high + (low + 6.776263578034403e-21);
  return above === high + (low - 6.776263578034403e-21) ? above : high + fusedLow(r, k, lost);
}

function fusedLow(r: number, k: number, lost: number): number {
  const r2 = r * r;
  return fma(r * r2, fma(fma(r, A4, A3), r2, fma(r, A2, A1)), fma(r2, A0, fma(k, LN2_LOW, lost)));
}

function nearOne(r: number): number {
  const r2 = r * r;
  const r3 = r * r2;
  const head = r * 0x8000000 + r - r * 0x8000000;
  const halfSquare = head * head * -0.5;
  const high = halfSquare + r;
  const lost = halfSquare + (r - high);
  const third = r3 * B10 + (r2 * B9 + (r * B8 + B7));
  const series = (third * r3 + (r2 * B6 + (r * B5 + B4))) * r3 + (r2 * B3 + (r * B2 + B1));
  const low = series * r3 + (-0.5 * (r - head) * (r + head) + lost);
  const margin = 4.440892098500626e-16 * Math.abs(r3) + 8.470329472543003e-22 * Math.abs(r);
  const above = high + (low + margin);
  if (above === high + (low - margin)) return above;
  return high + fma(fusedSeries(r, r2, r3), r3, fma(-0.5 * (r - head), r + head, lost));
}

function fusedSeries(r: number, r2: number, r3: number): number {
  const third = fma(r3, B10, fma(r2, B9, fma(r, B8, B7)));
  return fma(fma(third, r3, fma(r2, B6, fma(r, B5, B4))), r3, fma(r2, B3, fma(r, B2, B1)));
}
