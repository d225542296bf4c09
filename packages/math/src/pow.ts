// The power function of the Arm Optimized Routines, with the bits that glibc returns on a processor with FMA.
import { highWord, two } from './bits.js';
import { fusedExp, quickExp } from './exp.js';
import { fma, productError } from './fma.js';
import { POW_CENTRE, POW_CENTRE_LOW, POW_INVERSE } from './tables.js';

const TWO_TO_63 = 9.223372036854776e18;
const LN2_HIGH = 0.6931471805598903;
const LN2_LOW = 5.497923018708371e-14;

const A1 = -0.6666666666666679;
const A2 = 0.5000000000000007;
const A3 = 0.7999999995323976;
const A4 = -0.6666666663487739;
const A5 = -1.142909628459501;
const A6 = 1.0000415263675542;

/**
 * x to the power y, with the bits of Python's `math.pow` and `**` on Linux. A negative x with a fractional y gives NaN.
 * As in C, and unlike `Math.pow`, `pow(1, NaN)` and `pow(-1, Infinity)` are 1.
 *
 * @example
 * ```ts
 * pow(10, 0.3); // 1.9952623149688795
 * ```
 */
export function pow(x: number, y: number): number {
  const size = Math.abs(y);
  if (x >= 2.2250738585072014e-308 && x < Infinity && size >= 2.710505431213761e-20 && size < TWO_TO_63) {
    return byTable(x, y, 0);
  }
  return powWithEdges(x, y, extremePow);
}

/** C's rules for signs, zeros, infinities and NaN. `positive` gets a finite x > 0 other than 1, and a finite y. */
export function powWithEdges(x: number, y: number, positive: (x: number, y: number) => number): number {
  if (y === 0 || x === 1) return 1;
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  if (!Number.isFinite(y)) return x === -1 ? 1 : limit(Math.abs(x), y);
  if (x < 0 || Object.is(x, -0)) {
    if (x < 0 && x > -Infinity && !Number.isInteger(y)) return NaN;
    return (Math.abs(y % 2) === 1 ? -1 : 1) * powWithEdges(-x, y, positive);
  }
  return x === 0 || x === Infinity ? limit(x, y) : positive(x, y);
}

function limit(x: number, y: number): number {
  return x > 1 === y > 0 ? Infinity : 0;
}

function extremePow(x: number, y: number): number {
  if (Math.abs(y) < 2.710505431213761e-20) return 1;
  if (Math.abs(y) >= TWO_TO_63) return limit(x, y);
  return x < 2.2250738585072014e-308 ? byTable(x * 0x10000000000000, y, 52) : byTable(x, y, 0);
}

function byTable(x: number, y: number, scaledBy: number): number {
  const offset = highWord(x) - 0x3fe69555;
  const i = (offset >> 13) & 127;
  const z = x * two(-(offset >> 20));
  const k = (offset >> 20) - scaledBy;
  const head = z + 0x400000 - 0x400000;
  const r = head * POW_INVERSE[i] - 1 + (z - head) * POW_INVERSE[i];
  const base = k * LN2_HIGH + POW_CENTRE[i];
  const linear = base + r;
  const half = -0.5 * r;
  const square = r * half;
  const cube = r * square;
  const high = linear + square;
  const linearLost = base - linear + r;
  const squareError = productError(half, r);
  const squareLost = linear - high + square;

  let series = square * (square * (r * A6 + A5) + (r * A4 + A3)) + (r * A2 + A1);
  let low = cube * series + (k * LN2_LOW + POW_CENTRE_LOW[i] + linearLost + squareError + squareLost);
  let logX = high + low;
  const doubt = 8.881784197001252e-16 * Math.abs(y * cube);
  const quick = quickExp(y * logX, y * (high - logX + low) + productError(y, logX), doubt);
  if (quick > 0) return quick;

  series = fma(square, fma(square, fma(r, A6, A5), fma(r, A4, A3)), fma(r, A2, A1));
  low = fma(cube, series, fma(k, LN2_LOW, POW_CENTRE_LOW[i]) + linearLost + squareError + squareLost);
  logX = high + low;
  return fusedExp(y * logX, fma(y, high - logX + low, productError(y, logX)));
}
