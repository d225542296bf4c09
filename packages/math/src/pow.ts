// x^y = e^(y·log x), by the method of the Arm Optimized Routines, with the bits of glibc on a processor with FMA.
//
// Write x = 2^k·c·(1 + r), where c is the centre of a tabulated interval and |r| < 2^−7.5. With q = −r²/2,
//
//   log x = (k·log 2 + log c) + r + q + r·q·S(r),
//
// for a polynomial S. The first three terms are added in doubles. What those additions lose joins the last term in a
// low part, so that log x has about 68 bits and y·log x reaches the exponential as a sum of two doubles.
import { half, highWord } from './bits.js';
import { MIN_NORMAL } from './constants/double.js';
import { LN2_HIGH, LN2_LOW } from './constants/log.js';
import * as constants from './constants/pow.js';
import { fusedExp, quickExp } from './exp.js';
import { fma, productError } from './fma.js';
import * as tables from './tables.js';

// V8 folds local constants into the code, but not imported ones.
const A1 = constants.A1;
const A2 = constants.A2;
const A3 = constants.A3;
const A4 = constants.A4;
const A5 = constants.A5;
const A6 = constants.A6;
const LEAST_POWER = constants.LEAST_POWER;
const MOST_POWER = constants.MOST_POWER;
const POW_MARGIN = constants.POW_MARGIN;
const POW_START = constants.POW_START;
const POW_CENTRE = tables.POW_CENTRE;
const POW_CENTRE_LOW = tables.POW_CENTRE_LOW;
const POW_INVERSE = tables.POW_INVERSE;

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
  const ordinary = x >= MIN_NORMAL && x < Infinity && size >= LEAST_POWER && size < MOST_POWER;
  return ordinary ? byTable(x, y, 0) : powWithEdges(x, y, extremePow);
}

/** C's rules for signs, zeros, infinities and NaN. `positive` gets a finite x > 0 other than 1, and a finite y. */
export function powWithEdges(x: number, y: number, positive: (x: number, y: number) => number): number {
  if (y === 0 || x === 1) return 1;
  const size = Math.abs(x);
  const finite = size > 0 && size < Infinity;
  if (Number.isNaN(x) || Number.isNaN(y) || (finite && x < 0 && Math.abs(y % 1) > 0)) return NaN;
  const sign = (x < 0 || Object.is(x, -0)) && Math.abs(y % 2) === 1 ? -1 : 1;
  if (size === 1) return sign;
  return sign * (finite && Number.isFinite(y) ? positive(size, y) : limit(size, y));
}

/** Where x^y goes as |y·log x| grows without bound. */
function limit(x: number, y: number): number {
  return x > 1 === y > 0 ? Infinity : 0;
}

function extremePow(x: number, y: number): number {
  if (Math.abs(y) < LEAST_POWER) return 1;
  if (Math.abs(y) >= MOST_POWER) return limit(x, y);
  return x < MIN_NORMAL ? byTable(x * 0x10000000000000, y, 52) : byTable(x, y, 0);
}

/** (x·2^−scaledBy)^y. It first runs unfused, with the margin of docs/exactness.md. */
function byTable(x: number, y: number, scaledBy: number): number {
  const offset = highWord(x) - POW_START;
  const i = (offset >> 13) & 127;
  const z = x * half(offset >> 20);
  const k = (offset >> 20) - scaledBy;
  const head = z + 0x400000 - 0x400000;
  const r = head * POW_INVERSE[i] - 1 + (z - head) * POW_INVERSE[i];
  const q = -0.5 * r * r;

  const ofCentre = k * LN2_HIGH + POW_CENTRE[i];
  const linear = ofCentre + r;
  const high = linear + q;
  const lostOfR = ofCentre - linear + r;
  const lostInQ = -0.5 * productError(r, r);
  const lostOfQ = linear - high + q;

  const series = q * (q * (r * A6 + A5) + (r * A4 + A3)) + (r * A2 + A1);
  const low = r * q * series + (k * LN2_LOW + POW_CENTRE_LOW[i] + lostOfR + lostInQ + lostOfQ);
  const logX = high + low;
  const quick = quickExp(y * logX, y * (high - logX + low) + productError(y, logX), POW_MARGIN * Math.abs(y * r * q));
  if (quick > 0 || y * logX < -750) return quick;
  return fusedPow(y, r, high, fma(k, LN2_LOW, POW_CENTRE_LOW[i]) + lostOfR + lostInQ + lostOfQ);
}

/** e^(y·(high + lost + r·q·S(r))). */
function fusedPow(y: number, r: number, high: number, lost: number): number {
  const q = -0.5 * r * r;
  const low = fma(r * q, fma(q, fma(q, fma(r, A6, A5), fma(r, A4, A3)), fma(r, A2, A1)), lost);
  const logX = high + low;
  return fusedExp(y * logX, fma(y, high - logX + low, productError(y, logX)));
}
