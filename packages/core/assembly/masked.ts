// The twin of src/integers/masked.ts.
import { bounded } from './integers/bounded';

export { measure } from './integers/measure';

export function steady(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, false, false));
}

export function each(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, false, true));
}
