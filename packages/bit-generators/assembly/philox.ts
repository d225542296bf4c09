// The twin of the engine in src/engines/philox.ts: it moves the state on and writes `count` 32-bit words.
// The blocks are made where they are to lie, in pairs, with a word of each in one vector. One round is applied to all
// of them before the next, so that no product waits for another.
import { STATE } from '../../runtime/src/memory/layout';
import { get, set } from './lib/state';

const PAIR_BYTES: usize = 64;

/** Replaces the words at `from` and `from` + 16 of each pair by the halves of a product. */
function mix(x: v128, other: v128, key: v128, m0: v128, m1: v128, to: usize): void {
  const limbs = i32x4.shuffle(x, x, 0, 2, 1, 3);
  const bottom = i64x2.extmul_low_i32x4_u(limbs, m0);
  const middle = i64x2.add(i64x2.extmul_high_i32x4_u(limbs, m0), i64x2.shr_u(bottom, 32));
  const cross = i64x2.add(i64x2.extmul_low_i32x4_u(limbs, m1), v128.and(middle, i64x2.splat(0xffffffff)));
  const carried = i64x2.add(i64x2.shr_u(middle, 32), i64x2.shr_u(cross, 32));
  const high = i64x2.add(i64x2.extmul_high_i32x4_u(limbs, m1), carried);
  v128.store(to, v128.xor(high, v128.xor(other, key)));
  v128.store(to, i32x4.shuffle(bottom, i64x2.shl(cross, 32), 0, 5, 2, 7), 16);
}

function round(start: usize, end: usize, keyLow: v128, keyHigh: v128): void {
  const m0 = i32x4.splat(0x95121157);
  const m1 = i32x4.splat(0xca5a8263);
  const n0 = i32x4.splat(0xe14c6c93);
  const n1 = i32x4.splat(0xd2e7470e);
  for (let at = start; at < end; at += PAIR_BYTES) {
    const a = v128.load(at);
    inline.always(mix(v128.load(at, 32), v128.load(at, 16), keyLow, m0, m1, at));
    inline.always(mix(a, v128.load(at, 48), keyHigh, n0, n1, at + 32));
  }
}

function layCounters(start: usize, blocks: usize): void {
  for (let block: usize = 0; block < blocks; block++) {
    for (let i: usize = 0; i < 4; i++) {
      set(i, get(i) + 1);
      if (get(i) !== 0) break;
    }
    const at = start + (block >> 1) * PAIR_BYTES + 8 * (block & 1);
    store<u64>(at, get(0));
    store<u64>(at, get(1), 16);
    store<u64>(at, get(2), 32);
    store<u64>(at, get(3), 48);
  }
}

/** Puts the first block of each pair in front of the second. */
function separate(start: usize, end: usize): void {
  for (let at = start; at < end; at += PAIR_BYTES) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    v128.store(at, i64x2.shuffle(a, b, 0, 2));
    v128.store(at, i64x2.shuffle(c, d, 0, 2), 16);
    v128.store(at, i64x2.shuffle(a, b, 1, 3), 32);
    v128.store(at, i64x2.shuffle(c, d, 1, 3), 48);
  }
}

export function fill(words: usize, count: i32): void {
  const end = words + (usize(count) << 2);
  let start = words;
  let used = load<u32>(STATE, 80);
  for (; used < 4 && start < end; start += 8) store<u64>(start, get(6 + used++));
  if (start < end) {
    // The last pair may reach into the slack after the words.
    const blocks = (end - start + 31) >> 5;
    layCounters(start, blocks);
    for (let i: u64 = 0; i < 10; i++) {
      round(start, end, i64x2.splat(get(4) + i * 0x9e3779b97f4a7c15), i64x2.splat(get(5) + i * 0xbb67ae8584caa73b));
    }
    separate(start, end);
    const last = start + ((blocks - 1) << 5);
    for (let i: usize = 0; i < 4; i++) set(6 + i, load<u64>(last + 8 * i));
    used = u32(end - last) >> 3;
  }
  store<u32>(STATE, used, 80);
}
