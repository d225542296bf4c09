// Maps a column in up to three passes, each slower than the one before and left with far fewer values. A pass lists
// what it leaves without branching, because such a branch would be mispredicted.
import { MATH_AREA } from '../../../runtime/src/memory/layout';
import { LEFT_OVER } from '../../src/constants/layout';
import { scalar } from './env';

const LIST: usize = MATH_AREA + LEFT_OVER;

/** Adds the addresses of the hard lanes to the list, and gives its new end. */
function listed(end: usize, hard: v128, first: usize, second: usize): usize {
  const lanes = i64x2.bitmask(hard);
  store<usize>(end, first);
  end += (lanes & 1) << 2;
  store<usize>(end, second);
  return end + ((lanes & 2) << 1);
}

function gather(first: usize, second: usize): v128 {
  return v128.load_lane<u64>(second, v128.load_zero<u64>(first), 1);
}

/**
 * `Formulas` is a class with a method `first`, and with `second` if that leaves enough values to be worth the bytes.
 * Their second argument is at the address `y`.
 */
export function mapColumn<Formulas>(x: usize, count: usize, y: usize): void {
  const formulas = changetype<Formulas>(0);
  const apart = y - x;
  const stop = x + (count << 3);
  const neighbours = v128.load(stop);
  let end = LIST;
  let at = x;
  // V8 moves constants out of a loop only if the loop is sure to run.
  do {
    const argument = v128.load(at);
    const value = formulas.first(argument, v128.load(at + apart));
    const hard = f64x2.ne(value, value);
    v128.store(at, v128.bitselect(argument, value, hard));
    end = inline.always(listed(end, hard, at, at + 8));
    at += 16;
  } while (at < stop);

  if (isDefined(formulas.second)) {
    const last = end;
    store<usize>(last, stop);
    end = LIST;
    for (let entry = LIST; entry < last; entry += 8) {
      const first = load<usize>(entry);
      const second = load<usize>(entry, 4);
      const argument = gather(first, second);
      const value = formulas.second(argument, gather(first + apart, second + apart));
      const hard = f64x2.ne(value, value);
      const kept = v128.bitselect(argument, value, hard);
      v128.store_lane<u64>(first, kept, 0);
      v128.store_lane<u64>(second, kept, 1);
      end = inline.always(listed(end, hard, first, second));
    }
  }

  for (let entry = LIST; entry < end; entry += 4) {
    at = load<usize>(entry);
    if (at < stop) store<f64>(at, scalar(load<f64>(at), load<f64>(at + apart)));
  }
  // The values after the last have filled any spare lanes.
  v128.store(stop, neighbours);
}
