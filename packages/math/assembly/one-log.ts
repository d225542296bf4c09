// The logarithm of one value, for other modules to import: the twin of `byTable` in src/log.ts. It uses no vectors,
// because V8 would build each of their constants again at every call.
import { MATH_AREA } from '../../runtime/src/memory/layout';
import { MIN_NORMAL } from '../src/constants/double';
import { LOG_ROWS } from '../src/constants/layout';
import {
  A0,
  A1,
  A2,
  A3,
  A4,
  LN2_HIGH,
  LN2_LOW,
  LOG_MARGIN,
  LOG_START,
  NEAR_END,
  NEAR_START,
} from '../src/constants/log';
import { scalar } from './lib/env';

/** x rounded to 26 bits, so that the product of two heads is exact. */
function head(x: f64): f64 {
  return reinterpret<f64>((reinterpret<i64>(x) + (1 << 26)) & (-1 << 27));
}

export function one(x: f64): f64 {
  if (x >= MIN_NORMAL && (x < NEAR_START || (x >= NEAR_END && x < Infinity))) {
    const offset = reinterpret<i64>(x) - (i64(LOG_START) << 32);
    const k = f64(i32(offset >> 52));
    const z = reinterpret<f64>(reinterpret<i64>(x) - ((offset >> 52) << 52));
    const row = usize(offset >> 41) & 2032;
    const inverse = load<f64>(row, MATH_AREA + LOG_ROWS);
    const zHigh = head(z);
    const inverseHigh = head(inverse);
    const zLow = z - zHigh;
    const inverseLow = inverse - inverseHigh;
    const product = z * inverse;
    const r =
      product - 1 + (zHigh * inverseHigh - product + zHigh * inverseLow + zLow * inverseHigh + zLow * inverseLow);
    const base = k * LN2_HIGH + load<f64>(row, MATH_AREA + LOG_ROWS + 8);
    const high = base + r;
    const r2 = r * r;
    const low = r * r2 * ((r * A4 + A3) * r2 + (r * A2 + A1)) + (r2 * A0 + (k * LN2_LOW + (base - high + r)));
    const above = high + (low + LOG_MARGIN);
    if (above === high + (low - LOG_MARGIN)) return above;
  }
  return scalar(x, x);
}
