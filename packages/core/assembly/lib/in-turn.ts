// The twin of src/block/in-turn.ts and src/laws/standard-gamma.ts, for either API's normals and exponentials.
import { blockEnd, doubleAt, isNarrow, moveTo, position, word64 } from '../../../runtime/assembly/lib/cursor';
import { COLUMN_BYTES } from '../../../runtime/src/memory/layout';
import { EXPONENTIAL, JOHNK, MIXED, NORMAL, POISSON, UNIFORM } from '../../src/block/kinds';
import { byProducts, ptrsTrial } from './poisson';
import { finishPowers, forgetPowers, isFull, listPower, listTail } from './powers';
import { acceptsLargeGamma, borderVerdict, johnkVerdict, smallGammaVerdict } from './verdicts';

/** The words that must be left for a trial to start, and after a variate for the uniform that may follow it. */
export const ROOM = 8;

/** The `Arithmetic` of the ordinary streams, which rounds the product. */
export class Unfused {
  mulAdd(a: f64, b: f64, c: f64): f64 {
    return a * b + c;
  }
}

/** Kinds are told apart by their high words, which takes fewer instructions. */
function codeOf(kind: f64): u32 {
  return u32(reinterpret<u64>(kind) >> 32);
}

function isBetween(code: u32, low: f64, high: f64): bool {
  return code - (codeOf(low) + 1) < codeOf(high) - (codeOf(low) + 1);
}

/**
 * Replaces the kinds in `width` neighbouring columns by their variates, row by row. Some are ready only once it has reached
 * `count`.
 *
 * `Variates` has the methods `isQuick` and `quick`, for a normal or an exponential that one word gives, and `slowly` for
 * any other. That one moves the cursor, or gives NaN for a hard variate and then leaves no trace. If an exponential
 * comes from one uniform, `crudeExponential` gives it well enough for a verdict.
 */
export function drawInTurn<Variates, Arithmetic>(done: i32, count: i32, first: usize, width: i32): i32 {
  const variates = changetype<Variates>(0);
  const narrow = isNarrow();
  const across = usize(width * COLUMN_BYTES);
  let at = first + usize(((done / width) << 3) + (done % width) * COLUMN_BYTES);
  let pos = position();
  if (done === 0) forgetPowers();
  while (done < count) {
    if (pos + ROOM > blockEnd()) break;
    const kind = load<f64>(at);
    const code = load<u32>(at, 4);
    let x: f64;
    if (i32(isBetween(code, 1, 1e15)) | i32(code === codeOf(NORMAL))) {
      const word = inline.always(word64(pos, narrow));
      if (inline.always(variates.isQuick(word, true))) {
        x = inline.always(variates.quick(word, true));
        pos += 2;
      } else {
        x = inline.always(variates.slowly(pos, true));
        if (isNaN(x)) break;
        pos = position();
      }
      if (i32(code) > 0) {
        const z = x;
        const centre = kind - 1.0 / 3;
        const spread = 1 / sqrt(9 * centre);
        const t = spread * z;
        const root = inline.always(changetype<Arithmetic>(0).mulAdd(spread, z, 1));
        if (root <= 0) continue;
        const cube = root * root * root;
        const u = inline.always(doubleAt(pos, narrow));
        pos += 2;
        x = centre * cube;
        // The squeeze of surelyUnder.
        const isSqueezed = (1 - u) * (2 + t - abs(t)) > centre * (1.5 * (t * t) * (t * t) + 4e-12);
        if (!isSqueezed) if (!acceptsLargeGamma(u, z, centre, cube)) continue;
      }
    } else {
      x = inline.always(doubleAt(pos, narrow));
      if (code === codeOf(UNIFORM)) pos += 2;
      else if (i32(isBetween(code, 1e-30, 1)) | i32(kind === EXPONENTIAL)) {
        const u = x;
        const isSmall = code < codeOf(1);
        let next = pos + 2 * i32(isSmall);
        const word = inline.always(word64(next, narrow));
        if (isDefined(variates.crudeExponential) && isSmall) {
          x = inline.always(variates.crudeExponential(doubleAt(next, narrow)));
          next += 2;
        } else if (inline.always(variates.isQuick(word, false))) {
          x = inline.always(variates.quick(word, false));
          next += 2;
        } else {
          x = inline.always(variates.slowly(next, false));
          if (isNaN(x)) break;
          next = position();
        }
        if (isSmall) {
          let verdict = inline.always(borderVerdict(u, x, kind, 0));
          if (isNaN(verdict)) verdict = inline.always(smallGammaVerdict(u, x, kind));
          if (isNaN(verdict) || isFull()) break;
          pos = next;
          if (verdict < 0) continue;
          inline.always(listTail(u, kind));
          inline.always(listPower(u, kind, at));
          x = kind;
        }
        pos = next;
      } else if (code === codeOf(POISSON)) {
        const lam = load<f64>(at - COLUMN_BYTES) * load<f64>(at + across);
        if (lam < 10) {
          const counted = inline.always(byProducts(pos, narrow, lam));
          if (counted < 0) break;
          pos += 2 * (counted + i32(lam > 0));
          x = f64(counted);
        } else {
          x = inline.always(ptrsTrial(x - 0.5, doubleAt(pos + 2, narrow), lam));
          if (isNaN(x)) break;
          pos += 4;
          if (x < 0) continue;
        }
      } else if (code === codeOf(JOHNK)) {
        const v = inline.always(doubleAt(pos + 2, narrow));
        const a = load<f64>(at + across);
        const b = load<f64>(at, COLUMN_BYTES);
        let verdict = inline.always(borderVerdict(x, -v, a, b));
        if (isNaN(verdict)) verdict = inline.always(johnkVerdict(x, v, a, b));
        if (isNaN(verdict) || isFull()) break;
        pos += 4;
        if (verdict < 0) continue;
        inline.always(listPower(x, a, at));
        at += COLUMN_BYTES;
        done++;
        inline.always(listPower(v, b, at));
      } else if (code === codeOf(MIXED)) {
        store<f64>(at, load<f64>(at - COLUMN_BYTES) + load<f64>(at + across));
        continue;
      } else break;
    }
    store<f64>(at, x);
    done++;
    at += COLUMN_BYTES;
    if (at >= first + across) at -= across - 8;
  }
  moveTo(pos);
  if (done === count || isFull()) finishPowers<Arithmetic>();
  return done;
}
