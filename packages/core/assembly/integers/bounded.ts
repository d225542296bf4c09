// The loops of bounded integers, for both ways to cut bits down.
// They write every candidate and step past those that they accept, because a branch on that would be mispredicted.
import { blockEnd, get, isNarrow, moveTo, position, put, word64 } from '../../../runtime/assembly/lib/cursor';
import { multiplyHigh } from '../../../runtime/assembly/lib/multiply';
import { WORDS } from '../../../runtime/src/memory/layout';
import { LEFTOVER, LOWS, RESULTS, SPANS } from './columns';
import { laneBytes, packedBytes, putFour, putFourOfTheirOwn } from './fours';

/**
 * Each trial takes `bits` bits: 8, 16, 32 or 64. Results are integers of `width` bytes, or
 * doubles if that is 0. With `each`, every value has its own bounds, and a span of another width is a hard one.
 */
export function bounded(done: i32, count: i32, bits: i32, width: i32, lenient: bool, lemire: bool, each: bool): i32 {
  const wide = bits === 64;
  const top = wide ? u64.MAX_VALUE : (u64(1) << bits) - 1;
  const step = bits >> 3;
  const stride = width ? width : 8;
  const narrow = isNarrow();
  const last = (blockEnd() << 2) - step;
  const start = position() << 2;
  const first = done;
  let low = get<i64>(LOWS, 0);
  let span = get<u64>(SPANS, 0);
  let threshold = lemire && !each && !lenient && span < top ? (top - span) % (span + 1) : 0;
  let at = start;
  // Where trials are seldom rejected, they go four at a time.
  const mask = u64.MAX_VALUE >> clz(span);
  if (!wide && !each && (lemire ? threshold <= top >> 4 && span < 0xffffffff : mask - span <= mask >> 4)) {
    // Lemire's method wants a trial's bits at the top of a lane, and a mask wants them at the bottom.
    const spread = lemire ? i32x4.shl(laneBytes(step), 32 - bits) : laneBytes(step);
    const factors = i32x4.splat(i32(lemire ? span + 1 : mask));
    const limits = i32x4.splat(i32(lemire ? threshold << (32 - bits) : span));
    const kept = i32x4.splat(i32(top << (32 - bits)));
    const gather = packedBytes(width);
    const lows = width === 8 ? i64x2.splat(low) : width ? i32x4.splat(i32(low)) : f64x2.splat(f64(low));
    while (done + 4 <= count && at + 3 * step <= last) {
      const trials = i8x16.swizzle(v128.load(at, WORDS), spread);
      let offsets = v128.and(trials, lemire ? kept : factors);
      const rejected = i32x4.bitmask(
        lemire ? i32x4.lt_u(i32x4.mul(offsets, factors), limits) : i32x4.gt_u(offsets, limits),
      );
      if (lemire) {
        offsets = v128.shuffle<i32>(
          i64x2.extmul_low_i32x4_u(offsets, factors),
          i64x2.extmul_high_i32x4_u(offsets, factors),
          1,
          3,
          5,
          7,
        );
      }
      inline.always(putFour(done * stride, offsets, lows, width, gather));
      if (rejected) {
        done += ctz(rejected);
        at += (ctz(rejected) + 1) * step;
      } else {
        done += 4;
        at += 4 * step;
      }
    }
  }
  // The loop below would serve too, at half the speed.
  if (lemire && !each) {
    while (wide && span < top && done < count && at <= last) {
      const word = inline.always(word64(at >> 2, narrow));
      const value = low + i64(inline.always(multiplyHigh(word, span + 1)));
      if (width) put<i64>(RESULTS, done, value);
      else put<f64>(RESULTS, done, f64(value));
      done += i32(word * (span + 1) >= threshold);
      at += 8;
    }
  }
  while (done < count && at <= last) {
    if (each && lemire && !wide && bits === 32 && !(width & 7) && done + 4 <= count && at + 12 <= last) {
      if (inline.always(putFourOfTheirOwn(done, v128.load(at, WORDS), width === 0))) {
        done += 4;
        at += 16;
        continue;
      }
    }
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
      else offset = !each || span === top ? word : inline.always(multiplyHigh(word, span + 1));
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
