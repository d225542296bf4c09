// The twin of the engine in src/engines/sfc64.ts: it moves the state on and writes `count` 32-bit words.
import { get, set } from './lib/state';

export function fill(words: usize, count: i32): void {
  let a = get(0);
  let b = get(1);
  let c = get(2);
  let counter = get(3);
  for (let pos = 0; pos < count; pos += 2) {
    const word = a + b + counter++;
    a = b ^ (b >> 11);
    b = c + (c << 3);
    c = rotl<u64>(c, 24) + word;
    store<u64>(words + (usize(pos) << 2), word);
  }
  set(0, a);
  set(1, b);
  set(2, c);
  set(3, counter);
}
