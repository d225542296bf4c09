// The twins of the engines in src/engines. Each moves the state on and writes `count` 32-bit words.
import { multiplyHigh } from '../../core/assembly/multiply';

export const STATE: usize = memory.data(640 * 4, 16);
export const WORDS: usize = memory.data(4100 * 4, 16);

function get(index: usize): u64 {
  return load<u64>(index << 3, STATE);
}

function limbAt(index: i32): u32 {
  return load<u32>(usize(index) << 2, STATE);
}

function set(index: usize, value: u64): void {
  store<u64>(index << 3, value, STATE);
}

function emit(pos: i32, word: u64): void {
  store<u64>(usize(pos) << 2, word, WORDS);
}

export function pcg64(count: i32): void {
  let low = get(0);
  let high = get(1);
  for (let at: usize = 0, end = usize(count) << 2; at < end; at += 8) {
    // The two low limbs of the multiplier sum to less than 2^32, so the middle column cannot overflow.
    // The increment is read each time, which leaves registers for the state.
    const bottom = (low & 0xffffffff) * 0x9fccf645 + u64(limbAt(4));
    const middle = (low >> 32) * 0x9fccf645 + (low & 0xffffffff) * 0x4385df64 + u64(limbAt(5)) + (bottom >> 32);
    const carried = (low >> 32) * 0x4385df64 + low * 0x2360ed051fc65da4 + get(3) + (middle >> 32);
    high = high * 0x4385df649fccf645 + carried;
    low = low * 0x4385df649fccf645 + get(2);
    store<u64>(at, rotr<u64>(high ^ low, high >> 58), WORDS);
  }
  set(0, low);
  set(1, high);
}

export function pcg64dxsm(count: i32): void {
  const multiplier: u64 = 0xda942042e4dd58b5;
  let low = get(0);
  let high = get(1);
  const incrementLow = get(2);
  const incrementHigh = get(3);
  for (let pos = 0; pos < count; pos += 2) {
    const mixed = (high ^ (high >> 32)) * multiplier;
    emit(pos, (mixed ^ (mixed >> 48)) * (low | 1));
    const carried = inline.always(multiplyHigh(low, multiplier)) + incrementHigh;
    low = low * multiplier + incrementLow;
    high = high * multiplier + (carried + u64(low < incrementLow));
  }
  set(0, low);
  set(1, high);
}

export function sfc64(count: i32): void {
  let a = get(0);
  let b = get(1);
  let c = get(2);
  let counter = get(3);
  for (let pos = 0; pos < count; pos += 2) {
    const word = a + b + counter++;
    a = b ^ (b >> 11);
    b = c + (c << 3);
    c = rotl<u64>(c, 24) + word;
    emit(pos, word);
  }
  set(0, a);
  set(1, b);
  set(2, c);
  set(3, counter);
}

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

export function philox(count: i32): void {
  let used = load<u32>(STATE, 80);
  for (let pos = 0; pos < count; pos += 2) {
    if (used === 4) {
      nextPhiloxBlock();
      used = 0;
    }
    emit(pos, get(6 + used++));
  }
  store<u32>(STATE, used, 80);
}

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

export function mt19937(count: i32): void {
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
      let words = fourKeysAt(used + i);
      words = v128.xor(words, i32x4.shr_u(words, 11));
      words = v128.xor(words, v128.and(i32x4.shl(words, 7), i32x4.splat(0x9d2c5680)));
      words = v128.xor(words, v128.and(i32x4.shl(words, 15), i32x4.splat(0xefc60000)));
      v128.store(usize(pos + i) << 2, v128.xor(words, i32x4.shr_u(words, 18)), WORDS);
    }
    used += run;
    pos += run;
  }
  store<i32>(STATE, used, 624 * 4);
}
