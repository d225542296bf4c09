// The logarithm of one value, for other modules to import.
import { MIN_NORMAL } from '../src/constants/double';
import { NEAR_END, NEAR_START } from '../src/constants/log';
import { scalar } from './lib/env';
import { both } from './lib/lanes';
import { byTable, nearOne } from './lib/logarithm';

export function one(x: f64): f64 {
  if (x >= MIN_NORMAL && x < Infinity) {
    const near = i32(x >= NEAR_START) & i32(x < NEAR_END);
    const value = f64x2.extract_lane(near ? nearOne(both(x)) : inline.always(byTable(both(x))), 0);
    if (!isNaN(value)) return value;
  }
  return scalar(x, x);
}
