// Steps of bounded.ts that work on four values at once.
import { get, put } from '../../../runtime/assembly/lib/cursor';
import { ANCHOR, LOWS, RESULTS, SPANS } from './columns';

/** The swizzle that starts each 32-bit lane with the next item of so many bytes. */
export function laneBytes(bytes: i32): v128 {
  return i32x4.add(i32x4.splat(0x03020100), i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(0x01010101 * bytes)));
}

/** The swizzle that packs so many low bytes of each lane together. */
export function packedBytes(bytes: i32): v128 {
  return bytes === 1 ? i32x4.splat(0x0c080400) : bytes === 2 ? i64x2.splat(0x0d0c090805040100) : laneBytes(4);
}

export function putFour(at: usize, offsets: v128, lows: v128, width: i32, gather: v128): void {
  if (width & 7) {
    v128.store(at, i8x16.swizzle(i32x4.add(lows, offsets), gather), RESULTS);
    return;
  }
  const first = i64x2.extend_low_i32x4_u(offsets);
  const second = i64x2.extend_high_i32x4_u(offsets);
  const anchor = f64x2.splat(ANCHOR);
  if (width) {
    v128.store(at, i64x2.add(lows, first), RESULTS);
    v128.store(at, i64x2.add(lows, second), RESULTS + 16);
  } else {
    v128.store(at, f64x2.add(lows, f64x2.sub(v128.or(first, anchor), anchor)), RESULTS);
    v128.store(at, f64x2.add(lows, f64x2.sub(v128.or(second, anchor), anchor)), RESULTS + 16);
  }
}

/** Four 64-bit results by Lemire's method, each with its own bounds, unless one of them needs a second look. */
export function putFourOfTheirOwn(done: i32, words: v128, real: bool): bool {
  const first = get<v128>(SPANS, done);
  const second = get<v128>(SPANS, done + 2);
  const spans = v128.shuffle<i32>(first, second, 0, 2, 4, 6);
  const counts = i32x4.sub(spans, i32x4.splat(-1));
  const doubtful = v128.or(i32x4.le_u(i32x4.mul(words, counts), spans), i32x4.eq(spans, i32x4.splat(0)));
  if (v128.any_true(v128.or(doubtful, i64x2.shr_u(v128.or(first, second), 32)))) return false;
  inline.always(putTwo(done, i64x2.extmul_low_i32x4_u(words, counts), real));
  inline.always(putTwo(done + 2, i64x2.extmul_high_i32x4_u(words, counts), real));
  return true;
}

function putTwo(done: i32, products: v128, real: bool): void {
  const values = i64x2.add(get<v128>(LOWS, done), i64x2.shr_u(products, 32));
  const anchor = f64x2.splat(ANCHOR);
  put<v128>(RESULTS, done, real ? f64x2.sub(i64x2.add(values, anchor), anchor) : values);
}
