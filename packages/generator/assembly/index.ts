// The twins of the ziggurat and gamma samplers. TABLES holds what src/samplers/kernels.ts puts there.
import { blockEnd, doubleAt, isNarrow, moveTo, position, put, TABLES, word64 } from '../../core/assembly/cursor';
import { roughDecay, roughLog } from './approximate';

export { CURSOR, RESULTS, TABLES, WORDS } from '../../core/assembly/cursor';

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

/** Gammas for `shapes` shapes in turn, of which slot 0 has number `first`. A spread of 0 marks a shape of 1. */
export function gamma(done: i32, count: i32, shapes: f64, first: f64): i32 {
  const narrow = isNarrow();
  const last = blockEnd() - 4;
  const period = usize(shapes);
  let turn = (usize(first) + usize(done)) % period;
  let settled = position();
  for (let pos = settled; done < count && pos <= last; ) {
    const centre = table(SHAPES + 2 * turn);
    const spread = table(SHAPES + 2 * turn + 1);
    const normal = spread !== 0;
    const word = inline.always(word64(pos, narrow));
    let x = inline.always(candidate(word, normal));
    if (inline.always(isInside(word, normal))) pos += 2;
    else {
      x = slowly(pos, normal);
      pos = position();
      if (isNaN(x) || pos > last) break;
    }

    if (normal) {
      const root = 1 + spread * x;
      if (root <= 0) continue;
      const cube = root * root * root;
      const u = inline.always(doubleAt(pos, narrow));
      pos += 2;
      if (u >= 1 - 0.0331 * (x * x) * (x * x)) {
        const room = 0.5 * x * x + centre * (1 - cube + inline.always(roughLog(cube))) - inline.always(roughLog(u));
        if (abs(room) < 1e-9 * (1 + centre)) break;
        if (room < 0) continue;
      }
      x = centre * cube;
    }
    put<f64>(done++, x);
    settled = pos;
    turn = select<usize>(0, turn + 1, turn + 1 === period);
  }
  moveTo(settled);
  return done;
}
