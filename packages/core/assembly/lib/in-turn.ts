// The twin of src/block/in-turn.ts and src/laws/standard-gamma.ts, for either API's normals and exponentials.
import { blockEnd, doubleAt, isNarrow, moveTo, position } from '../../../runtime/assembly/lib/cursor';
import { COLUMN_BYTES } from '../../../runtime/src/memory/layout';
import { EXPONENTIAL, MIXED, NORMAL, POISSON, UNIFORM } from '../../src/block/kinds';
import { log } from './env';
import { byProducts, ptrsTrial } from './poisson';
import { roughLog } from './rough';

/** The words that must be left for a trial to start, and after a variate for the uniform that may follow it. */
export const ROOM = 8;

/** The `Arithmetic` of the ordinary streams, which rounds the product. */
export class Unfused {
  mulAdd(a: f64, b: f64, c: f64): f64 {
    return a * b + c;
  }
}

export function nextDouble(narrow: bool): f64 {
  const pos = position();
  moveTo(pos + 2);
  return inline.always(doubleAt(pos, narrow));
}

// A trial gives its variate, or −1 if it is rejected, or NaN if it is a hard one. `Variates` has the methods `normal`
// and `exponential`, which give NaN for a hard one and then leave no trace.

function largeTrial<Variates, Arithmetic>(narrow: bool, shape: f64): f64 {
  const centre = shape - 1.0 / 3;
  const z = inline.always(changetype<Variates>(0).normal(narrow));
  if (isNaN(z)) return z;
  const spread = 1 / sqrt(9 * centre);
  const t = spread * z;
  const root = inline.always(changetype<Arithmetic>(0).mulAdd(spread, z, 1));
  if (root <= 0) return -1;
  const cube = root * root * root;
  const u = inline.always(nextDouble(narrow));
  // The squeeze of surelyUnder.
  if ((1 - u) * (1 + 0.5 * (t - abs(t))) > centre * (0.75 * (t * t) * (t * t) + 2e-12)) return centre * cube;
  const accepted = u < 1 - 0.0331 * (z * z) * (z * z) || log(u) < 0.5 * z * z + centre * (1 - cube + log(cube));
  return accepted ? centre * cube : -1;
}

/** This one only judges, by rough logarithms, and gives the uniform of which the variate is a function. */
function smallTrial<Variates>(narrow: bool, shape: f64): f64 {
  const start = position();
  const u = inline.always(nextDouble(narrow));
  const allowance = inline.always(changetype<Variates>(0).exponential(narrow));
  const inTail = f64(u > 1 - shape);
  const excess = -inTail * inline.always(roughLog((1 - u) / shape));
  const base = inTail * (1 - shape + shape * excess) + (1 - inTail) * u;
  const limit = allowance + excess;
  const room = shape * inline.always(roughLog(limit)) - inline.always(roughLog(base));
  if (abs(room) * base * limit > 1e-6 * (1 + base) * (1 + limit)) return room > 0 ? u : -1;
  moveTo(start);
  return NaN;
}

/**
 * Replaces the kinds in `width` neighbouring columns by their variates, row by row. A gamma of a shape below 1 is left
 * for later: its uniform is listed in the column at `later`, and its cell in the next, which ends with a 0. A block of
 * words gives fewer of them than a column holds.
 */
export function drawInTurn<Variates, Arithmetic>(done: i32, count: i32, first: usize, width: i32, later: usize): i32 {
  const narrow = isNarrow();
  const last = blockEnd() - ROOM;
  const across = usize(width * COLUMN_BYTES);
  let at = first + usize(((done / width) << 3) + (done % width) * COLUMN_BYTES);
  while (done < count && position() <= last) {
    const kind = load<f64>(at);
    let x = NaN;
    if (kind > 1 && kind < 1e15) {
      x = inline.always(largeTrial<Variates, Arithmetic>(narrow, kind));
      if (x < 0) continue;
    } else if (kind === NORMAL) x = inline.always(changetype<Variates>(0).normal(narrow));
    else if (kind === UNIFORM) x = inline.always(nextDouble(narrow));
    else if (kind === EXPONENTIAL) x = inline.always(changetype<Variates>(0).exponential(narrow));
    else if (kind > 0 && kind < 1) {
      x = inline.always(smallTrial<Variates>(narrow, kind));
      if (x < 0) continue;
      if (isNaN(x)) break;
      store<f64>(later, x);
      store<f64>(later, f64(i32(at >> 3)), COLUMN_BYTES);
      later += 8;
      x = kind;
    } else if (kind === POISSON) {
      const lam = load<f64>(at - COLUMN_BYTES) * load<f64>(at + across);
      if (lam < 10) x = lam === 0 ? 0 : byProducts(narrow, lam);
      else if (lam < 1e6) x = ptrsTrial(narrow, lam);
      if (x < 0) continue;
    } else if (kind === MIXED) {
      store<f64>(at, load<f64>(at - COLUMN_BYTES) + load<f64>(at + across));
      continue;
    }
    if (isNaN(x)) break;
    store<f64>(at, x);
    done++;
    at += COLUMN_BYTES;
    at -= select<usize>(across - 8, 0, at - first >= across);
  }
  store<f64>(later, 0, COLUMN_BYTES);
  return done;
}
