// How a kernel reads the words of a source. src/memory/kernel.ts sets the cursor, and reads it back.
import { CURSOR, WORDS } from '../../src/memory/layout';

export function position(): i32 {
  return load<i32>(CURSOR);
}

export function blockEnd(): i32 {
  return load<i32>(CURSOR, 4);
}

export function isNarrow(): bool {
  return load<i32>(CURSOR, 8) !== 0;
}

export function moveTo(pos: i32): void {
  store<i32>(CURSOR, pos);
}

export function word32(pos: i32): u32 {
  return load<u32>(usize(pos) << 2, WORDS);
}

/** MT19937 gives the high half first. */
export function word64(pos: i32, narrow: bool): u64 {
  return rotl<u64>(load<u64>(usize(pos) << 2, WORDS), u64(narrow) << 5);
}

export function doubleAt(pos: i32, narrow: bool): f64 {
  const word = load<u64>(usize(pos) << 2, WORDS);
  const bits = narrow ? ((word & 0xffffffe0) << 21) | (word >> 38) : word >> 11;
  return f64(i64(bits)) * 1.1102230246251565e-16;
}

/** Entry `index` of the column at `address`. */
export function get<T>(address: usize, index: i32): T {
  return load<T>(address + (usize(index) << 3));
}

export function put<T>(address: usize, index: i32, value: T): void {
  store<T>(address + (usize(index) << 3), value);
}
