// The twin of the engine in src/engines/pcg.ts: it moves the state on and writes `count` 32-bit words.
// The carry between the halves is found as in pcg64.ts. So that the middle column cannot overflow, the multiplier is
// split as UPPER·2^32 − LOWER, and the column borrows LOWER + 1 from the one above to stay positive.
import { get, limbAt, set } from './lib/state';

const MULTIPLIER: u64 = 0xda942042e4dd58b5;
const UPPER: u64 = 0xda942043;
const LOWER: u64 = 0x1b22a74b;
/** Spare slots, for what is added to the middle column and to the high half. */
const BIAS: usize = 4;
const ADDEND: usize = 5;

export function fill(words: usize, count: i32): void {
  let low = get(0);
  let high = get(1);
  set(BIAS, u64(limbAt(5)) + ((LOWER + 1) << 32) + 0x80000000);
  set(ADDEND, get(3) - (LOWER + 1));
  for (let at = words, end = words + (usize(count) << 2); at < end; at += 8) {
    const mixed = (high ^ (high >> 32)) * MULTIPLIER;
    store<u64>(at, (mixed ^ (mixed >> 48)) * (low | 1));
    const next = low * MULTIPLIER + get(2);
    const middle = (low & 0xffffffff) * UPPER - (low >> 32) * LOWER + get(BIAS) - (next >> 32);
    high = high * MULTIPLIER + ((low >> 32) * UPPER + get(ADDEND) + (middle >> 32));
    low = next;
  }
  set(0, low);
  set(1, high);
}
