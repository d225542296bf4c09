// The logarithm of the Arm Optimized Routines, with the bits that glibc returns on a processor with FMA.
// Each branch first runs unfused, with a margin that bounds its distance from the fused value: when both ends of that
// interval round alike, so does the fused value. The margins are derived in docs/exactness.md.
import { highWord, two } from './bits.js';
import { MIN_NORMAL } from './constants/double.js';
import * as constants from './constants/log.js';
import { fma, productError } from './fma.js';
import { LOG_CENTRE, LOG_INVERSE } from './tables.js';

// V8 folds local constants into the code, but not imported ones.
const {
  A0,
  A1,
  A2,
  A3,
  A4,
  B1,
  B2,
  B3,
  B4,
  B5,
  B6,
  B7,
  B8,
  B9,
  B10,
  CUBE_MARGIN,
  LINEAR_MARGIN,
  LN2_HIGH,
  LN2_LOW,
  LOG_MARGIN,
  LOG_START,
  NEAR_END,
  NEAR_START,
} = constants;

/**
 * The natural logarithm, with the bits of Python's `math.log` on Linux. It is −Infinity at 0 and NaN below.
 *
 * @example
 * ```ts
 * log(3); // 1.0986122886681098
 * ```
 */
export function log(x: number): number {
  if (x >= NEAR_START && x < NEAR_END) return nearOne(x - 1);
  if (x >= MIN_NORMAL && x < Infinity) return byTable(x, 0);
  if (x > 0) return x === Infinity ? x : byTable(x * 0x10000000000000, 52);
  return x === 0 ? -Infinity : NaN;
}

function byTable(x: number, scaledBy: number): number {
  const offset = highWord(x) - LOG_START;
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
  const above = high + (low + LOG_MARGIN);
  return above === high + (low - LOG_MARGIN) ? above : high + fusedLow(r, k, lost);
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
  const margin = CUBE_MARGIN * Math.abs(r3) + LINEAR_MARGIN * Math.abs(r);
  const above = high + (low + margin);
  if (above === high + (low - margin)) return above;
  return high + fma(fusedSeries(r, r2, r3), r3, fma(-0.5 * (r - head), r + head, lost));
}

function fusedSeries(r: number, r2: number, r3: number): number {
  const third = fma(r3, B10, fma(r2, B9, fma(r, B8, B7)));
  return fma(fma(third, r3, fma(r2, B6, fma(r, B5, B4))), r3, fma(r2, B3, fma(r, B2, B1)));
}
