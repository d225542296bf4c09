// The twin of src/integers/masked.ts.
import { bounded } from './integers/bounded';

export { measure } from './integers/measure';

export function narrow(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, false, false, false));
}

export function wide(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, false, true, false));
}

export function eachNarrow(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, false, false, true));
}

export function eachWide(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, false, true, true));
}
