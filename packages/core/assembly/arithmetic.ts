// Uniforms, and arithmetic on columns, two values at a time. An odd count touches one value too many.
import { blockEnd, get, isNarrow, moveTo, position, put } from '../../runtime/assembly/lib/cursor';
import { WORDS } from '../../runtime/src/memory/layout';

/** Without a conversion from 64-bit lanes, the doubles are put together from the bits. */
function twoDoubles(words: v128): v128 {
  const upper = f64x2.sub(v128.or(i64x2.shr_u(words, 12), f64x2.splat(1)), f64x2.splat(1));
  const lastBit = i32x4.shr_s(i64x2.shl(words, 52), 31);
  return f64x2.add(upper, v128.and(lastBit, f64x2.splat(1.1102230246251565e-16)));
}

export function uniforms(done: i32, count: i32, x: usize): i32 {
  const narrow = isNarrow();
  const first = position();
  const stop = min(count, done + ((blockEnd() - first) >> 1));
  moveTo(first + 2 * (stop - done));
  for (let pos = first; done < stop; done += 2, pos += 4) {
    let words = v128.load(usize(pos) << 2, WORDS);
    if (narrow) words = v128.or(i64x2.shl(i64x2.shr_u(words, 5), 37), i64x2.shl(i64x2.shr_u(words, 38), 11));
    put<v128>(x, done, inline.always(twoDoubles(words)));
  }
  return stop;
}

export function shiftAndScale(count: i32, x: usize, shift: usize, scale: usize): void {
  for (let i = 0; i < count; i += 2) {
    put<v128>(x, i, f64x2.add(get<v128>(shift, i), f64x2.mul(get<v128>(scale, i), get<v128>(x, i))));
  }
}

export function multiply(count: i32, x: usize, y: usize): void {
  for (let i = 0; i < count; i += 2) put<v128>(x, i, f64x2.mul(get<v128>(x, i), get<v128>(y, i)));
}

export function divide(count: i32, x: usize, y: usize): void {
  for (let i = 0; i < count; i += 2) put<v128>(x, i, f64x2.div(get<v128>(x, i), get<v128>(y, i)));
}

export function scaleBy(count: i32, x: usize, y: usize, shift: f64, scale: f64): void {
  for (let i = 0; i < count; i += 2) {
    put<v128>(x, i, f64x2.add(f64x2.splat(shift), f64x2.mul(f64x2.splat(scale), get<v128>(y, i))));
  }
}

export function root(count: i32, x: usize): void {
  for (let i = 0; i < count; i += 2) put<v128>(x, i, f64x2.sqrt(get<v128>(x, i)));
}
