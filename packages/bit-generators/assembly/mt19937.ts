// The twin of the engine in src/engines/mt19937.ts: it moves the state on and writes `count` 32-bit words.
import { STATE } from '../../runtime/src/memory/layout';
import { limbAt } from './lib/state';

function fourKeysAt(index: i32): v128 {
  return v128.load(usize(index) << 2, STATE);
}

/** Renews the key words from `index` to `end`, whose partners lie `reach` away. */
function twist(index: i32, end: i32, reach: i32): void {
  for (; index + 4 <= min(end, 623); index += 4) {
    const joined = v128.bitselect(fourKeysAt(index), fourKeysAt(index + 1), i32x4.splat(0x80000000));
    const odd = v128.and(i32x4.shr_s(i32x4.shl(joined, 31), 31), i32x4.splat(0x9908b0df));
    v128.store(usize(index) << 2, v128.xor(v128.xor(fourKeysAt(index + reach), i32x4.shr_u(joined, 1)), odd), STATE);
  }
  for (; index < end; index++) {
    const joined = (limbAt(index) & 0x80000000) | (limbAt((index + 1) % 624) & 0x7fffffff);
    store<u32>(usize(index) << 2, limbAt(index + reach) ^ (joined >> 1) ^ ((joined & 1) * 0x9908b0df), STATE);
  }
}

export function fill(words: usize, count: i32): void {
  let used = i32(limbAt(624));
  for (let pos = 0; pos < count; ) {
    if (used === 624) {
      twist(0, 227, 397);
      twist(227, 624, -227);
      used = 0;
    }
    const run = min(624 - used, count - pos);
    // The last four may reach past the run. The next run overwrites them, or they land in the slack after the block.
    for (let i = 0; i < run; i += 4) {
      let four = fourKeysAt(used + i);
      four = v128.xor(four, i32x4.shr_u(four, 11));
      four = v128.xor(four, v128.and(i32x4.shl(four, 7), i32x4.splat(0x9d2c5680)));
      four = v128.xor(four, v128.and(i32x4.shl(four, 15), i32x4.splat(0xefc60000)));
      v128.store(words + (usize(pos + i) << 2), v128.xor(four, i32x4.shr_u(four, 18)));
    }
    used += run;
    pos += run;
  }
  store<i32>(STATE, used, 624 * 4);
}
