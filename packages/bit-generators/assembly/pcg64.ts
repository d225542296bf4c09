// The twin of the engine in src/engines/pcg.ts: it moves the state on and writes `count` 32-bit words.
import { get, limbAt, set } from './lib/state';

export function fill(words: usize, count: i32): void {
  let low = get(0);
  let high = get(1);
  for (let at = words, end = words + (usize(count) << 2); at < end; at += 8) {
    // The two low limbs of the multiplier sum to less than 2^32, so the middle column cannot overflow.
    // The increment is read each time, which leaves registers for the state.
    const bottom = (low & 0xffffffff) * 0x9fccf645 + u64(limbAt(4));
    const middle = (low >> 32) * 0x9fccf645 + (low & 0xffffffff) * 0x4385df64 + u64(limbAt(5)) + (bottom >> 32);
    const carried = (low >> 32) * 0x4385df64 + low * 0x2360ed051fc65da4 + get(3) + (middle >> 32);
    high = high * 0x4385df649fccf645 + carried;
    low = low * 0x4385df649fccf645 + get(2);
    store<u64>(at, rotr<u64>(high ^ low, high >> 58));
  }
  set(0, low);
  set(1, high);
}
