// The logarithm of the Arm Optimized Routines, with the bits that glibc returns on a processor with FMA.
// Each branch first runs unfused, with a margin that bounds its distance from the fused value: when both ends of that
// interval round alike, so does the fused value. The margins are derived in docs/exactness.md.
import { half, highWord } from './bits.js';
import * as constants from './constants/log.js';
import { fma, productError } from './fma.js';
import * as tables from './tables.js';

// V8 folds local constants into the code, but not imported ones. Destructuring would keep their names in a bundle.
const A0 = constants.A0;
const A1 = constants.A1;
const A2 = constants.A2;
const A3 = constants.A3;
const A4 = constants.A4;
const B1 = constants.B1;
const B2 = constants.B2;
const B3 = constants.B3;
const B4 = constants.B4;
const B5 = constants.B5;
const B6 = constants.B6;
const B7 = constants.B7;
const B8 = constants.B8;
const B9 = constants.B9;
const B10 = constants.B10;
const CUBE_MARGIN = constants.CUBE_MARGIN;
const LINEAR_MARGIN = constants.LINEAR_MARGIN;
const LN2_HIGH = constants.LN2_HIGH;
const LN2_LOW = constants.LN2_LOW;
const LOG_MARGIN = constants.LOG_MARGIN;
const LOG_START = constants.LOG_START;
const LOG_CENTRE = tables.LOG_CENTRE;
const LOG_INVERSE = tables.LOG_INVERSE;
const NEAR_END = constants.NEAR_END;
const NEAR_START = constants.NEAR_START;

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
  if (x > 1e-300 && x < Infinity) return byTable(x, 0);
  if (x > 0) return x === Infinity ? x : byTable(x * 0x10000000000000, 52);
  return x === 0 ? -Infinity : NaN;
}

function byTable(x: number, scaledBy: number): number {
  const offset = highWord(x) - LOG_START;
  const i = (offset >> 13) & 127;
  const z = x * half(offset >> 20);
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
