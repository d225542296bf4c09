// Judges the trials of gammas and of Jöhnk's method, mostly without exact functions. A verdict is positive to
// accept, negative to reject, and NaN if it is in doubt.
import { get } from '../../../runtime/assembly/lib/cursor';
import { TABLES } from '../../../runtime/src/memory/layout';
import { BORDER, BORDER_STEPS, KEYS } from '../../src/algorithms/border-layout';
import { log } from './env';
import { CRUDE, crudeLog, roughDecay, roughLog } from './rough';

/** The tests of `largeGamma`, of which the first passes only trials that the second would, but for rounding. */
export function acceptsLargeGamma(u: f64, z: f64, centre: f64, cube: f64): bool {
  const room = 0.5 * z * z + centre * (1 - cube + roughLog(cube)) - roughLog(u);
  if (abs(room) > 1e-6 * (1 + centre * (abs(1 - cube) + 1e-8))) return room > 0 || u === 0;
  return u < 1 - 0.0331 * (z * z) * (z * z) || log(u) < 0.5 * z * z + centre * (1 - cube + log(cube));
}

/** By the table of src/algorithms/border.ts, if it is that of `a` and `b`. `y` may be off by CRUDE. */
export function borderVerdict(u: f64, y: f64, a: f64, b: f64): f64 {
  const step = i32(u * BORDER_STEPS);
  const above = y - get<f64>(TABLES + BORDER, step);
  const aboveNext = y - get<f64>(TABLES + BORDER, step + 1);
  const isClear = above * aboveNext > CRUDE * abs(above + aboveNext);
  const fits = i32(a === get<f64>(TABLES + BORDER, KEYS)) & i32(b === get<f64>(TABLES + BORDER, KEYS + 1));
  return fits & i32(isClear) & i32(y < get<f64>(TABLES + BORDER, KEYS + 2)) ? above : NaN;
}

/** The greater of x and 0, without a branch. */
function positivePart(x: f64): f64 {
  return 0.5 * (x + abs(x));
}

/** The allowance, the excess, the base and each logarithm are off by at most CRUDE. */
export function smallGammaVerdict(u: f64, allowance: f64, shape: f64): f64 {
  const excess = positivePart(-inline.always(crudeLog((1 - u) / shape)));
  const base = u - positivePart(u + shape - 1) + shape * excess;
  const limit = allowance + excess;
  const room = shape * inline.always(crudeLog(limit)) - inline.always(crudeLog(base));
  return abs(room) * (base - CRUDE) * (limit - 2 * CRUDE) > 2 * CRUDE * (1 + base) * (1 + limit) ? room : NaN;
}

/** A power that may underflow is left to TypeScript, since streams differ there. */
export function johnkVerdict(u: f64, v: f64, a: f64, b: f64): f64 {
  const depthX = -inline.always(crudeLog(u)) / a;
  const depthY = -inline.always(crudeLog(v)) / b;
  const x = inline.always(roughDecay(depthX - positivePart(depthX - 10)));
  const y = inline.always(roughDecay(depthY - positivePart(depthY - 10)));
  const room = 1 - x - y;
  const plain = i32(a > 0.001) & i32(b > 0.001) & i32(depthX < 700) & i32(depthY < 700);
  return plain & i32(abs(room) > 2 * CRUDE * (x / a + y / b)) ? room : NaN;
}
