// The twin of the quick path of src/exp.ts, for e^(high + low) with |high| below 700.
import { ROUNDER } from '../../src/constants/double';
import {
  C0,
  C1,
  C2,
  C3,
  CLEAR_OF_TIE,
  EXP_MARGIN,
  LEAST_MARGIN,
  PER_STEP,
  STEP_HIGH,
  STEP_LOW,
} from '../../src/constants/exp';
import { EXP_ROWS } from '../../src/constants/layout';
import { add, agreed, below, both, line, lookUp, mul, mulAdd, only, sub, times } from './lanes';

/** `doubt` bounds the error of the argument. */
export function exponential(high: v128, low: v128, doubt: v128): v128 {
  const shifted = inline.always(line(ROUNDER, PER_STEP, high));
  const n = sub(shifted, both(ROUNDER));
  const row = i64x2.shr_u(i64x2.shl(shifted, 57), 53);
  const scale = inline.always(lookUp(EXP_ROWS, row, 0));
  const tail = inline.always(lookUp(EXP_ROWS, row, 1));
  const top = sub(high, times(STEP_HIGH, n));
  const rest = sub(low, times(STEP_LOW, n));
  const r = add(top, rest);
  const r2 = mul(r, r);
  const lower = inline.always(line(C0, C1, r));
  const upper = inline.always(line(C2, C3, r));
  const small = mulAdd(r2, mulAdd(r2, upper, lower), add(rest, tail));
  const margin = add(times(EXP_MARGIN, f64x2.abs(r)), add(both(LEAST_MARGIN), doubt));
  const above = mulAdd(scale, add(top, add(small, margin)), scale);
  const value = agreed(above, mulAdd(scale, add(top, sub(small, margin)), scale));
  const clear = below(f64x2.abs(sub(times(PER_STEP, high), n)), CLEAR_OF_TIE);
  const sure = v128.and(below(f64x2.abs(high), 700), clear);
  const power = i64x2.add(i64x2.shl(i64x2.shr_u(shifted, 7), 52), both(1));
  return mul(value, only(sure, power));
}
