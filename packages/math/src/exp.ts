// The exponential of the Arm Optimized Routines, with the bits that glibc returns on a processor with FMA.
import { nearest, two } from './bits.js';
import { MIN_NORMAL, NEGLIGIBLE, ROUNDER } from './constants/double.js';
import * as constants from './constants/exp.js';
import { fma } from './fma.js';
import * as tables from './tables.js';

// V8 folds local constants into the code, but not imported ones. Destructuring would keep their names in a bundle.
const C0 = constants.C0;
const C1 = constants.C1;
const C2 = constants.C2;
const C3 = constants.C3;
const CLEAR_OF_TIE = constants.CLEAR_OF_TIE;
const EXP_MARGIN = constants.EXP_MARGIN;
const EXP_SCALE = tables.EXP_SCALE;
const EXP_TAIL = tables.EXP_TAIL;
const LEAST_MARGIN = constants.LEAST_MARGIN;
const PER_STEP = constants.PER_STEP;
const STEP_HIGH = constants.STEP_HIGH;
const STEP_LOW = constants.STEP_LOW;

/**
 * e to the power x, with the bits of Python's `math.exp` on Linux. It overflows to Infinity above 709.78.
 *
 * @example
 * ```ts
 * exp(1); // 2.718281828459045
 * ```
 */
export function exp(x: number): number {
  const quick = quickExp(x, 0, 0);
  return quick > 0 ? quick : fusedExp(x, 0);
}

/**
 * e^(high + low) without fusing, or 0 when that might round differently from {@link fusedExp}.
 * `doubt` bounds the error of the argument.
 */
export function quickExp(high: number, low: number, doubt: number): number {
  const steps = high * PER_STEP;
  const n = nearest(steps);
  if (!(Math.abs(high) < 700 && Math.abs(steps - n) < CLEAR_OF_TIE)) return 0;
  const head = high - n * STEP_HIGH;
  const rest = low - n * STEP_LOW;
  const r = head + rest;
  const r2 = r * r;
  const small = rest + EXP_TAIL[n & 127] + r2 * (C0 + r * C1 + r2 * (C2 + r * C3));
  const scale = EXP_SCALE[n & 127];
  const margin = EXP_MARGIN * Math.abs(r) + (LEAST_MARGIN + doubt);
  const above = scale + scale * (head + (small + margin));
  return above === scale + scale * (head + (small - margin)) ? above * two(n >> 7) : 0;
}

/** e^(high + low). */
export function fusedExp(high: number, low: number): number {
  if (Math.abs(high) < NEGLIGIBLE) return 1;
  if (high < -746) return 0;
  if (!(high <= 710)) return high + Infinity;
  const n = fma(high, PER_STEP, ROUNDER) - ROUNDER;
  const r = fma(-n, STEP_LOW, high - n * STEP_HIGH) + low;
  const r2 = r * r;
  const growth = fma(r2 * r2, fma(r, C3, C2), fma(fma(r, C1, C0), r2, r + EXP_TAIL[n & 127]));
  const scale = EXP_SCALE[n & 127];
  if (high > -512) return fma(scale, growth, scale) * two((n >> 7) - 1) * 2;

  const lifted = scale * two((n >> 7) + 1022);
  const step = lifted * growth;
  let value = lifted + step;
  if (value < 1) {
    // The result is subnormal: adding 1 rounds it once, at the place where it will end.
    const shifted = 1 + value;
    value = 1 - shifted + value + (lifted - value + step) + shifted - 1;
  }
  return value * MIN_NORMAL;
}
