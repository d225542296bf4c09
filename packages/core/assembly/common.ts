// Kernels for both APIs. The masked ones write every candidate and step past those that they accept, because a
// branch on acceptance would be mispredicted.
import { blockEnd, doubleAt, isNarrow, moveTo, position, word32, word64 } from '../../runtime/assembly/lib/cursor';
import { multiplyHigh } from '../../runtime/assembly/lib/multiply';
import { WORDS } from '../../runtime/src/memory/layout';
import { quickExp, quickLog } from './lib/math';
import { PARAMETERS, put, RESULTS } from './lib/results';

/** Two doubles at once. Without a conversion from 64-bit lanes, they are put together from the bits. */
function twoDoublesAt(pos: i32, narrow: bool): v128 {
  let words = v128.load(usize(pos) << 2, WORDS);
  if (narrow) words = v128.or(i64x2.shl(i64x2.shr_u(words, 5), 37), i64x2.shl(i64x2.shr_u(words, 38), 11));
  const upper = f64x2.sub(v128.or(i64x2.shr_u(words, 12), f64x2.splat(1)), f64x2.splat(1));
  const lastBit = i32x4.shr_s(i64x2.shl(words, 52), 31);
  return f64x2.add(upper, v128.and(lastBit, f64x2.splat(1.1102230246251565e-16)));
}

export function uniform(done: i32, count: i32, shift: f64, scale: f64): i32 {
  const narrow = isNarrow();
  const shifts = f64x2.splat(shift);
  const scales = f64x2.splat(scale);
  const first = position();
  const stop = min(count, done + ((blockEnd() - first) >> 1));
  moveTo(first + 2 * (stop - done));
  // An odd count writes one slot too many, which lies in the slack or is overwritten.
  for (let pos = first; done < stop; done += 2, pos += 4) {
    put<v128>(done, f64x2.add(shifts, f64x2.mul(scales, inline.always(twoDoublesAt(pos, narrow)))));
  }
  return stop;
}

/** Pairs of normals by the polar method. A last odd one is left to the sampler, which keeps its twin. */
export function polar(done: i32, count: i32, shift: f64, scale: f64): i32 {
  const narrow = isNarrow();
  let pos = position();
  for (const last = blockEnd() - 4; done + 2 <= count && pos <= last; pos += 4) {
    const x = 2 * inline.always(doubleAt(pos, narrow)) - 1;
    const y = 2 * inline.always(doubleAt(pos + 2, narrow)) - 1;
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const logSquare = inline.always(quickLog(square));
    if (isNaN(logSquare)) break;
    const stretch = sqrt((-2 * logSquare) / square);
    put<f64>(done++, shift + scale * (stretch * y));
    put<f64>(done++, shift + scale * (stretch * x));
  }
  moveTo(pos);
  return done;
}

/** Replaces the results by their exponentials. */
export function exponentiate(done: i32, count: i32): i32 {
  for (; done < count; done++) {
    const value = inline.always(quickExp(load<f64>(usize(done) << 3, RESULTS), 0, 0));
    if (isNaN(value)) break;
    put<f64>(done, value);
  }
  return done;
}

/** Writes the bits of an int64 if the third table entry is set, and otherwise a double. */
function putInteger(slot: i32, value: i64, raw: bool): void {
  if (raw) put<i64>(slot, value);
  else put<f64>(slot, f64(value));
}

/** The tables hold the lowest value, the span above it, and whether results are wanted as raw int64s. */
function bounded<Word>(done: i32, count: i32, lemire: bool): i32 {
  const low = load<i64>(PARAMETERS);
  const span = load<u64>(PARAMETERS, 8);
  const raw = load<i64>(PARAMETERS, 16) !== 0;
  const mask = u64.MAX_VALUE >> clz(span);
  const top = sizeof<Word>() === 4 ? u64(0xffffffff) : u64.MAX_VALUE;
  const threshold = lemire ? (top - span) % (span + 1) : 0;
  const narrow = isNarrow();
  const step = i32(sizeof<Word>() >> 2);
  const last = blockEnd() - step;
  const first = done;
  let pos = position();
  for (; done < count && pos <= last; pos += step) {
    const word = sizeof<Word>() === 4 ? u64(word32(pos)) : inline.always(word64(pos, narrow));
    if (lemire) {
      const product = word * (span + 1);
      const value = sizeof<Word>() === 4 ? product >> 32 : inline.always(multiplyHigh(word, span + 1));
      inline.always(putInteger(done, low + i64(value), raw));
      if ((product & top) >= threshold) done++;
    } else {
      inline.always(putInteger(done, low + i64(word & mask), raw));
      done += i32((word & mask) <= span);
    }
  }
  // Rejected words leave no trace, so the sampler can go on from wherever the block ended.
  if (done > first) moveTo(pos);
  return done;
}

export function masked32(done: i32, count: i32): i32 {
  return inline.always(bounded<u32>(done, count, false));
}

export function masked64(done: i32, count: i32): i32 {
  return inline.always(bounded<u64>(done, count, false));
}

/** Doubles go four at a time until a word is rejected, which for a small span is hardly ever. */
export function lemire32(done: i32, count: i32): i32 {
  const values: u32 = load<u32>(PARAMETERS, 8) + 1;
  const counts = i32x4.splat(values);
  const thresholds = i32x4.splat(i32(0x100000000 % u64(values)));
  const lows = f64x2.splat(f64(load<i64>(PARAMETERS)));
  let pos = position();
  const stop = load<i64>(PARAMETERS, 16) === 0 ? min(count, done + blockEnd() - pos) : 0;
  for (; done + 4 <= stop; done += 4, pos += 4) {
    const words = v128.load(usize(pos) << 2, WORDS);
    const first = i64x2.extmul_low_i32x4_u(words, counts);
    const second = i64x2.extmul_high_i32x4_u(words, counts);
    if (v128.any_true(i32x4.lt_u(i32x4.mul(words, counts), thresholds))) break;
    put<v128>(done, f64x2.add(lows, inline.always(highHalves(first))));
    put<v128>(done + 2, f64x2.add(lows, inline.always(highHalves(second))));
  }
  moveTo(pos);
  return inline.always(bounded<u32>(done, count, true));
}

/** As doubles, by way of the fraction of 2^52. */
function highHalves(products: v128): v128 {
  const anchor = f64x2.splat(4503599627370496);
  return f64x2.sub(v128.or(i64x2.shr_u(products, 32), anchor), anchor);
}

export function lemire64(done: i32, count: i32): i32 {
  return inline.always(bounded<u64>(done, count, true));
}

/** The partners of a shuffle: the i-th 32-bit slot gets a masked draw from 0 to top − i. */
export function descending(done: i32, count: i32, top: f64): i32 {
  const end = blockEnd();
  const first = done;
  let pos = position();
  const lowest = u32(top) - u32(count);
  for (let limit = u32(top) - u32(done); limit > lowest && pos < end; ) {
    const mask = u32.MAX_VALUE >> clz(limit);
    for (const stop = max(lowest, mask >> 1); limit > stop && pos < end; pos++) {
      const value = word32(pos) & mask;
      store<u32>(usize(u32(top) - limit) << 2, value, RESULTS);
      limit -= u32(value <= limit);
    }
    done = u32(top) - limit;
  }
  if (done > first) moveTo(pos);
  return done;
}
