// Columns of uniforms, two at a time. An odd count touches one value too many.
import { blockEnd, isNarrow, moveTo, position, put } from '../../runtime/assembly/lib/cursor';
import { WORDS } from '../../runtime/src/memory/layout';

export function doubles(done: i32, count: i32, x: usize): i32 {
  const narrow = isNarrow();
  const first = position();
  const stop = min(count, done + ((blockEnd() - first) >> 1));
  moveTo(first + 2 * (stop - done));
  let from = usize(first << 2);
  let to = x + usize(done << 3);
  do {
    let words = v128.load(from, WORDS);
    if (narrow) words = v128.or(i64x2.shl(i64x2.shr_u(words, 5), 37), i64x2.shl(i64x2.shr_u(words, 38), 11));
    // Without a conversion from 64-bit lanes, the doubles are put together from the bits.
    const upper = f64x2.sub(v128.or(i64x2.shr_u(words, 12), f64x2.splat(1)), f64x2.splat(1));
    const lastBit = i32x4.shr_s(i64x2.shl(words, 52), 31);
    v128.store(to, f64x2.add(upper, v128.and(lastBit, f64x2.splat(1.1102230246251565e-16))));
    from += 16;
    to += 16;
  } while (to < x + usize(stop << 3));
  return stop;
}

/** Uniforms from the top `bits` bits of each word. */
export function singles(done: i32, count: i32, x: usize, bits: i32): i32 {
  const first = position();
  const stop = min(count, done + blockEnd() - first);
  const unit = f64x2.splat(1 / f64(1 << bits));
  moveTo(first + stop - done);
  for (let pos = first; done < stop; done += 2, pos += 2) {
    const words = v128.load_zero<u64>(usize(pos) << 2, WORDS);
    put<v128>(x, done, f64x2.mul(f64x2.convert_low_i32x4_s(i32x4.shr_u(words, 32 - bits)), unit));
  }
  return stop;
}
