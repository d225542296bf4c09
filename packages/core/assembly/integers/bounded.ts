// The loops of bounded integers, for both ways to cut bits down; src/integers/bounded-fill.ts fills their columns.
// They write every candidate and step past those that they accept, because a branch on that would be mispredicted.
import { blockEnd, get, isNarrow, moveTo, position, put, word64 } from '../../../runtime/assembly/lib/cursor';
import { multiplyHigh } from '../../../runtime/assembly/lib/multiply';
import { COLUMN_BYTES, COLUMNS, WORDS } from '../../../runtime/src/memory/layout';

export const RESULTS = COLUMNS;
export const LOWS = COLUMNS + COLUMN_BYTES;
export const SPANS = COLUMNS + 2 * COLUMN_BYTES;
/** What is left of the last word, and how many bits that is. */
const LEFTOVER = COLUMNS + 3 * COLUMN_BYTES;

/** Turns two columns of doubles, lows and highs, into integers, lows and spans. Says if all lie from `min` to `max`. */
export function measure(count: i32, excluded: f64, min: f64, max: f64): bool {
  // Adding 1.5·2^52 leaves a small integer in the low bits.
  const anchor = f64x2.splat(6755399441055744);
  const floor = f64x2.splat(min);
  const ceiling = f64x2.splat(max);
  const gap = f64x2.splat(excluded);
  let fits = i32x4.splat(-1);
  put<f64>(LOWS, count, get<f64>(LOWS, 0));
  put<f64>(SPANS, count, get<f64>(SPANS, 0));
  for (let i = 0; i < count; i += 2) {
    const low = get<v128>(LOWS, i);
    const top = f64x2.sub(get<v128>(SPANS, i), gap);
    fits = v128.and(v128.and(fits, f64x2.le(low, top)), v128.and(f64x2.le(floor, low), f64x2.le(top, ceiling)));
    put<v128>(LOWS, i, i64x2.sub(f64x2.add(low, anchor), anchor));
    put<v128>(SPANS, i, i64x2.sub(f64x2.add(top, anchor), f64x2.add(low, anchor)));
  }
  return i64x2.all_true(fits);
}

/**
 * Each trial takes `bits` bits: 64 if `wide`, and otherwise 8, 16 or 32. Results are integers of `width` bytes, or
 * doubles if that is 0. With `each`, every value has its own bounds, and a span of another width is a hard one.
 */
export function bounded(
  done: i32,
  count: i32,
  bits: i32,
  width: i32,
  lenient: bool,
  lemire: bool,
  wide: bool,
  each: bool,
): i32 {
  const top = wide ? u64.MAX_VALUE : (u64(1) << bits) - 1;
  const step = wide ? 8 : bits >> 3;
  const stride = width ? width : 8;
  const narrow = isNarrow();
  const last = (blockEnd() << 2) - step;
  const start = position() << 2;
  const first = done;
  let low = get<i64>(LOWS, 0);
  let span = get<u64>(SPANS, 0);
  let threshold = lemire && !each && !lenient && span < top ? (top - span) % (span + 1) : 0;
  let at = start;
  while (done < count && at <= last) {
    if (each) {
      low = get<i64>(LOWS, done);
      span = get<u64>(SPANS, done);
      // A span of 0 takes no bits, and a run must take some for the half-word to be settled.
      if (wide ? span <= 0xffffffff : span >= 0xffffffff || (span === 0 && at === start)) break;
    }
    const word = wide ? inline.always(word64(at >> 2, narrow)) : load<u64>(at, WORDS) & top;
    let offset = word & (u64.MAX_VALUE >> clz(span));
    let accepted = offset <= span;
    if (lemire) {
      const product = word * (span + 1);
      if (!wide) offset = product >> bits;
      else offset = span === top ? word : inline.always(multiplyHigh(word, span + 1));
      if (each) threshold = (product & top) <= span && !lenient ? (top - span) % (span + 1) : 0;
      accepted = (product & top) >= threshold;
    }
    if (each && span === 0) {
      offset = 0;
      accepted = true;
    } else at += step;
    // The high bytes of a narrow result are overwritten by the next one.
    if (width) store<i64>(done * stride, low + i64(offset), RESULTS);
    else store<f64>(done * stride, f64(low + i64(offset)), RESULTS);
    done += i32(accepted);
  }
  // Rejected words leave no trace, so the sampler can go on from wherever the block ended.
  if (done === first) at = start;
  moveTo((at + 3) >> 2);
  store<i32>(LEFTOVER, load<i32>(at, WORDS));
  store<i32>(LEFTOVER, (-at & 3) << 3, 4);
  return done;
}
