// The twin of the engine in src/engines/pcg.ts: it moves the state on and writes `count` 32-bit words.
// The increment is read each time, which leaves registers for the state.
import { get, limbAt, set } from './lib/state';

/** A spare slot, for what is added to the middle column. */
const BIAS: usize = 4;

function nextLow(low: u64): u64 {
  return low * 0x4385df649fccf645 + get(2);
}

/**
 * Steps the high half and writes the output. The bottom column's carry is not needed: it is below 2^32, and the middle
 * column's own limb is known from `next`, so rounding their difference up gives the carry out of the middle. The two
 * low limbs of the multiplier sum to less than 2^32, so that column cannot overflow.
 */
function emit(at: usize, high: u64, low: u64, next: u64): u64 {
  const middle = (low >> 32) * 0x9fccf645 + (low & 0xffffffff) * 0x4385df64 + get(BIAS) - (next >> 32);
  const carried = (low >> 32) * 0x4385df64 + low * 0x2360ed051fc65da4 + get(3) + (middle >> 32);
  const stepped = high * 0x4385df649fccf645 + carried;
  store<u64>(at, rotr<u64>(stepped ^ next, stepped >> 58));
  return stepped;
}

export function fill(words: usize, count: i32): void {
  const end = words + (usize(count) << 2);
  let at = words;
  let low = get(0);
  let high = get(1);
  set(BIAS, u64(limbAt(5)) + 0xffffffff);
  // Four at a time, because V8 passes `high` through the stack at each turn of a loop.
  for (; at + 32 <= end; at += 32) {
    let next = nextLow(low);
    high = inline.always(emit(at, high, low, next));
    low = nextLow(next);
    high = inline.always(emit(at + 8, high, next, low));
    next = nextLow(low);
    high = inline.always(emit(at + 16, high, low, next));
    low = nextLow(next);
    high = inline.always(emit(at + 24, high, next, low));
  }
  for (; at < end; at += 8) {
    const next = nextLow(low);
    high = inline.always(emit(at, high, low, next));
    low = next;
  }
  set(0, low);
  set(1, high);
}
