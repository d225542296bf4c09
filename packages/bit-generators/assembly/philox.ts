// The twin of the engine in src/engines/philox.ts: it moves the state on and writes `count` 32-bit words.
import { multiplyHigh } from '../../runtime/assembly/lib/multiply';
import { STATE } from '../../runtime/src/memory/layout';
import { get, set } from './lib/state';

function nextPhiloxBlock(): void {
  for (let i: usize = 0; i < 4; i++) {
    set(i, get(i) + 1);
    if (get(i) !== 0) break;
  }
  let a = get(0);
  let b = get(1);
  let c = get(2);
  let d = get(3);
  let keyLow = get(4);
  let keyHigh = get(5);
  for (let round = 0; round < 10; round++) {
    const fromA = inline.always(multiplyHigh(a, 0xd2e7470ee14c6c93)) ^ d ^ keyHigh;
    d = a * 0xd2e7470ee14c6c93;
    a = inline.always(multiplyHigh(c, 0xca5a826395121157)) ^ b ^ keyLow;
    b = c * 0xca5a826395121157;
    c = fromA;
    keyLow += 0x9e3779b97f4a7c15;
    keyHigh += 0xbb67ae8584caa73b;
  }
  set(6, a);
  set(7, b);
  set(8, c);
  set(9, d);
}

export function fill(words: usize, count: i32): void {
  let used = load<u32>(STATE, 80);
  for (let pos = 0; pos < count; pos += 2) {
    if (used === 4) {
      nextPhiloxBlock();
      used = 0;
    }
    store<u64>(words + (usize(pos) << 2), get(6 + used++));
  }
  store<u32>(STATE, used, 80);
}
