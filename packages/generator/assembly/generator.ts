// The twins of the ziggurat and gamma samplers. TABLES holds what src/samplers/kernels.ts puts there.
import { quickLog, quickPow } from '../../core/assembly/lib/math';
import { put } from '../../core/assembly/lib/results';
import { blockEnd, doubleAt, isNarrow, moveTo, position, word64 } from '../../runtime/assembly/lib/cursor';
import { TABLES } from '../../runtime/src/memory/layout';
import { roughDecay, roughLog } from './lib/approximate';

const LIMIT: usize = 0;
const WIDTH: usize = 256;
const HEIGHT: usize = 512;
const EXPONENTIAL: usize = 768;
const SHAPES: usize = 1536;

function table(index: usize): f64 {
  return load<f64>(index << 3, TABLES);
}

function layerOf(word: u64, normal: bool): usize {
  return normal ? usize(word & 255) : usize((word >> 3) & 255) + EXPONENTIAL;
}

function magnitudeOf(word: u64, normal: bool): f64 {
  return f64(i64(normal ? (word >> 9) & 0xfffffffffffff : word >> 11));
}

function candidate(word: u64, normal: bool): f64 {
  const x = inline.always(magnitudeOf(word, normal)) * table(WIDTH + inline.always(layerOf(word, normal)));
  return normal ? reinterpret<f64>(reinterpret<u64>(x) | ((word >> 8) << 63)) : x;
}

function isInside(word: u64, normal: bool): bool {
  return inline.always(magnitudeOf(word, normal)) < table(LIMIT + inline.always(layerOf(word, normal)));
}

/** A whole variate from `pos` on, leaving the cursor after it. NaN if it is a hard one. */
function slowly(pos: i32, normal: bool): f64 {
  const narrow = isNarrow();
  for (; pos + 4 <= blockEnd(); pos += 4) {
    const word = word64(pos, narrow);
    const x = candidate(word, normal);
    if (isInside(word, normal)) {
      moveTo(pos + 2);
      return x;
    }
    const layer = layerOf(word, normal);
    if ((layer & 255) === 0) break;
    const floor = table(HEIGHT + layer);
    const height = (table(HEIGHT + layer - 1) - floor) * doubleAt(pos + 2, narrow) + floor;
    const density = roughDecay(normal ? 0.5 * x * x : x);
    if (abs(height - density) < 1e-7 * density) break;
    if (height < density) {
      moveTo(pos + 4);
      return x;
    }
  }
  return NaN;
}

function ziggurat(done: i32, count: i32, shift: f64, scale: f64, normal: bool): i32 {
  const narrow = isNarrow();
  const end = blockEnd();
  let pos = position();
  for (;;) {
    const stop = min(count, done + ((end - pos) >> 1));
    for (; done < stop; done++, pos += 2) {
      const word = inline.always(word64(pos, narrow));
      if (!inline.always(isInside(word, normal))) break;
      put<f64>(done, shift + scale * inline.always(candidate(word, normal)));
    }
    const x = done < count ? slowly(pos, normal) : NaN;
    if (isNaN(x)) break;
    put<f64>(done++, shift + scale * x);
    pos = position();
  }
  moveTo(pos);
  return done;
}

export function normal(done: i32, count: i32, shift: f64, scale: f64): i32 {
  return inline.always(ziggurat(done, count, shift, scale, true));
}

export function exponential(done: i32, count: i32, shift: f64, scale: f64): i32 {
  return inline.always(ziggurat(done, count, shift, scale, false));
}

/** A variate from the cursor on, which leaves room for a uniform after it. NaN if it is a hard one. */
function next(narrow: bool, last: i32, normal: bool): f64 {
  const pos = position();
  const word = inline.always(word64(pos, narrow));
  if (inline.always(isInside(word, normal))) {
    moveTo(pos + 2);
    return inline.always(candidate(word, normal));
  }
  const x = slowly(pos, normal);
  return position() > last ? NaN : x;
}

function nextDouble(narrow: bool): f64 {
  const pos = position();
  moveTo(pos + 2);
  return inline.always(doubleAt(pos, narrow));
}

// A trial gives its variate, or −1 if it is rejected, or NaN if it is a hard one.

function largeTrial(narrow: bool, last: i32, centre: f64, spread: f64): f64 {
  const z = inline.always(next(narrow, last, true));
  const root = 1 + spread * z;
  if (root <= 0) return -1;
  const cube = root * root * root;
  const u = inline.always(nextDouble(narrow));
  if (!(u >= 1 - 0.0331 * (z * z) * (z * z))) return centre * cube;
  const room = 0.5 * z * z + centre * (1 - cube + inline.always(roughLog(cube))) - inline.always(roughLog(u));
  return abs(room) < 1e-9 * (1 + centre) ? NaN : room < 0 ? -1 : centre * cube;
}

function smallTrial(narrow: bool, last: i32, shape: f64, power: f64): f64 {
  const u = inline.always(nextDouble(narrow));
  const allowance = inline.always(next(narrow, last, false));
  if (isNaN(allowance) || u === 0) return NaN;
  const inHead = u <= 1 - shape;
  const excess = inHead ? 0 : -inline.always(quickLog((1 - u) / shape));
  if (isNaN(excess)) return NaN;
  const x = inline.always(quickPow(inHead ? u : 1 - shape + shape * excess, power));
  return x > allowance + excess ? -1 : x;
}

/** Gammas for `shapes` shapes in turn, of which slot 0 has number `first`. Each has a row of the shape and two constants. */
export function gamma(done: i32, count: i32, shapes: f64, first: f64): i32 {
  const narrow = isNarrow();
  const last = blockEnd() - 6;
  const end = SHAPES + 3 * usize(shapes);
  let row = SHAPES + 3 * ((usize(first) + usize(done)) % usize(shapes));
  let settled = position();
  while (done < count && position() <= last) {
    const shape = table(row);
    let x: f64;
    if (shape > 1) x = inline.always(largeTrial(narrow, last, table(row + 1), table(row + 2)));
    else if (shape < 1) x = inline.always(smallTrial(narrow, last, shape, table(row + 1)));
    else x = inline.always(next(narrow, last, false));
    if (isNaN(x)) break;
    // Rejected trials leave no trace, so the sampler can go on from after them.
    settled = position();
    if (x < 0) continue;
    put<f64>(done++, x);
    row = select<usize>(SHAPES, row + 3, row + 3 === end);
  }
  moveTo(settled);
  return done;
}
