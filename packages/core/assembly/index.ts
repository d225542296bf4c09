// Kernels for both APIs. The integer ones write every candidate and step past those that they accept, because a
// branch on acceptance would be mispredicted.
import { blockEnd, doubleAt, isNarrow, moveTo, position, put, TABLES, word32, word64 } from './cursor';
import { multiplyHigh } from './multiply';

export { CURSOR, RESULTS, TABLES, WORDS } from './cursor';

export function uniform(done: i32, count: i32, shift: f64, scale: f64): i32 {
  const narrow = isNarrow();
  let pos = position();
  const stop = min(count, done + ((blockEnd() - pos) >> 1));
  for (; done < stop; done++, pos += 2) put<f64>(done, shift + scale * inline.always(doubleAt(pos, narrow)));
  moveTo(pos);
  return done;
}

/** Writes the bits of an int64 if the third table entry is set, and otherwise a double. */
function putInteger(slot: i32, value: i64, raw: bool): void {
  if (raw) put<i64>(slot, value);
  else put<f64>(slot, f64(value));
}

/** The tables hold the lowest value, the span above it, and whether results are wanted as raw int64s. */
function bounded<Word>(done: i32, count: i32, lemire: bool): i32 {
  const low = load<i64>(TABLES);
  const span = load<u64>(TABLES, 8);
  const raw = load<i64>(TABLES, 16) !== 0;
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
      done += i32((product & top) >= threshold);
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

export function lemire32(done: i32, count: i32): i32 {
  return inline.always(bounded<u32>(done, count, true));
}

export function lemire64(done: i32, count: i32): i32 {
  return inline.always(bounded<u64>(done, count, true));
}

/** The partners of a shuffle: slot i gets a masked draw from 0 to top − i. */
export function descending(done: i32, count: i32, top: f64): i32 {
  const end = blockEnd();
  const first = done;
  let pos = position();
  for (let limit = u32(top) - u32(done); done < count && pos < end; pos++) {
    const value = word32(pos) & (u32.MAX_VALUE >> clz(limit));
    put<f64>(done, f64(i32(value)));
    const accepted = i32(value <= limit);
    done += accepted;
    limit -= accepted;
  }
  if (done > first) moveTo(pos);
  return done;
}
