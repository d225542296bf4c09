// The twin of the engine in src/engines/pcg.ts: it moves the state on and writes `count` 32-bit words.
import { multiplyHigh } from '../../runtime/assembly/lib/multiply';
import { get, set } from './lib/state';

export function fill(words: usize, count: i32): void {
  const multiplier: u64 = 0xda942042e4dd58b5;
  let low = get(0);
  let high = get(1);
  const incrementLow = get(2);
  const incrementHigh = get(3);
  for (let pos = 0; pos < count; pos += 2) {
    const mixed = (high ^ (high >> 32)) * multiplier;
    store<u64>(words + (usize(pos) << 2), (mixed ^ (mixed >> 48)) * (low | 1));
    const carried = inline.always(multiplyHigh(low, multiplier)) + incrementHigh;
    low = low * multiplier + incrementLow;
    high = high * multiplier + (carried + u64(low < incrementLow));
  }
  set(0, low);
  set(1, high);
}
