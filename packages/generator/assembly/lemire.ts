// The twin of src/picks/lemire.ts.
import { bounded, LOWS, RESULTS, SPANS } from '../../core/assembly/integers/bounded';
import { blockEnd, get, moveTo, position, put } from '../../runtime/assembly/lib/cursor';
import { WORDS } from '../../runtime/src/memory/layout';

export { measure } from '../../core/assembly/integers/bounded';

/** Whole words go four at a time until one is rejected, which for a small span is hardly ever. */
function byFours(done: i32, count: i32, width: i32): i32 {
  const values: u32 = get<u32>(SPANS, 0) + 1;
  if (values === 0) return done;
  const counts = i32x4.splat(values);
  const thresholds = i32x4.splat(i32(0x100000000 % u64(values)));
  const low = get<i64>(LOWS, 0);
  const lows = width === 4 ? i32x4.splat(i32(low)) : width ? i64x2.splat(low) : f64x2.splat(f64(low));
  // Under the exponent of 2^52, an integer becomes a double.
  const anchor = f64x2.splat(4503599627370496);
  let pos = position();
  for (const stop = min(count, done + blockEnd() - pos); done + 4 <= stop; done += 4, pos += 4) {
    const words = v128.load(usize(pos) << 2, WORDS);
    if (v128.any_true(i32x4.lt_u(i32x4.mul(words, counts), thresholds))) break;
    const first = i64x2.shr_u(i64x2.extmul_low_i32x4_u(words, counts), 32);
    const second = i64x2.shr_u(i64x2.extmul_high_i32x4_u(words, counts), 32);
    if (width === 4) v128.store(done << 2, i32x4.add(lows, v128.shuffle<i32>(first, second, 0, 2, 4, 6)), RESULTS);
    else if (width) {
      put<v128>(RESULTS, done, i64x2.add(lows, first));
      put<v128>(RESULTS, done + 2, i64x2.add(lows, second));
    } else {
      put<v128>(RESULTS, done, f64x2.add(lows, f64x2.sub(v128.or(first, anchor), anchor)));
      put<v128>(RESULTS, done + 2, f64x2.add(lows, f64x2.sub(v128.or(second, anchor), anchor)));
    }
  }
  moveTo(pos);
  return done;
}

export function narrow(done: i32, count: i32, bits: i32, width: i32, lenient: bool): i32 {
  if (bits === 32) done = byFours(done, count, width);
  return inline.always(bounded(done, count, bits, width, lenient && bits < 32, true, false, false));
}

export function wide(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, true, true, false));
}

export function eachNarrow(done: i32, count: i32, bits: i32, width: i32, lenient: bool): i32 {
  return inline.always(bounded(done, count, bits, width, lenient && bits < 32, true, false, true));
}

export function eachWide(done: i32, count: i32, bits: i32, width: i32): i32 {
  return inline.always(bounded(done, count, bits, width, false, true, true, true));
}
