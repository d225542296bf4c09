// Maps a column in up to three passes, each slower than the one before and left with far fewer values. What the first
// leaves is listed without branching, because such a branch would be mispredicted.
import { MATH_AREA } from '../../../runtime/src/memory/layout';
import { ARGUMENTS, LEFT_OVER } from '../../src/constants/layout';
import { scalar } from './env';

const LIST: usize = MATH_AREA + LEFT_OVER;
const KEPT: usize = MATH_AREA + ARGUMENTS;

/**
 * `Formulas` is a class with a method `first`, and with `second` if that leaves enough values to be worth the bytes.
 * `first` also gets the address of its second argument, in the column `y`.
 */
export function mapColumn<Formulas>(x: usize, count: usize, y: usize): void {
  const formulas = changetype<Formulas>(0);
  const size = count << 3;
  const neighbours = v128.load(x + size);
  let at: usize = 0;
  // V8 moves constants out of a loop only if the loop is sure to run.
  do {
    const argument = v128.load(x + at);
    v128.store(at, argument, KEPT);
    v128.store(x + at, formulas.first(argument, y + at));
    at += 16;
  } while (at < size);

  // Listing them in that loop would slow it by a tenth.
  let end = LIST;
  at = 0;
  do {
    const values = v128.load(x + at);
    const hard = i64x2.bitmask(f64x2.ne(values, values));
    store<usize>(end, at);
    end += (hard & 1) << 2;
    store<usize>(end, at + 8);
    end += (hard & 2) << 1;
    at += 16;
  } while (at < size);

  if (isDefined(formulas.second)) {
    store<usize>(end, size);
    for (let entry = LIST; entry < end; entry += 8) {
      const first = load<usize>(entry);
      const second = load<usize>(entry, 4);
      const values = formulas.second(v128.load_lane<u64>(second, v128.load_zero<u64>(first, KEPT), 1, KEPT));
      v128.store_lane<u64>(x + first, values, 0);
      v128.store_lane<u64>(x + second, values, 1);
    }
  }

  for (let entry = LIST; entry < end; entry += 4) {
    at = load<usize>(entry);
    if (at < size && isNaN(load<f64>(x + at))) store<f64>(x + at, scalar(load<f64>(at, KEPT), load<f64>(y + at)));
  }
  // The values after the last have filled any spare lanes.
  v128.store(x + size, neighbours);
}
