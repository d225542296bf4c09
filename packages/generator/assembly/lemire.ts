// The twin of src/picks/lemire.ts.
import { bounded } from '../../core/assembly/integers/bounded';

export { measure } from '../../core/assembly/integers/measure';

export function steady(done: i32, count: i32, bits: i32, width: i32, lenient: bool): i32 {
  return inline.always(bounded(done, count, bits, width, lenient && bits < 32, true, false));
}

export function each(done: i32, count: i32, bits: i32, width: i32, lenient: bool): i32 {
  return inline.always(bounded(done, count, bits, width, lenient && bits < 32, true, true));
}
