// The twins of the unfused paths of src/math. Each gives NaN where its twin would turn to the fused formulas.
// The arguments of log and pow must be positive, finite and normal.
import { TABLES } from '../../../runtime/src/memory/layout';

// Where src/stream/kernels.ts puts the tables, in rows of 128.
const LOG_INVERSE: usize = 24;
const LOG_CENTRE: usize = 25;
const EXP_SCALE: usize = 26;
const EXP_TAIL: usize = 27;
const POW_INVERSE: usize = 28;
const POW_CENTRE: usize = 29;
const POW_CENTRE_LOW: usize = 30;

function entry(row: usize, index: i64): f64 {
  return load<f64>((usize(index & 127) << 3) + (row << 10), TABLES);
}

function head(x: f64): f64 {
  const split = 134217729 * x;
  return split - (split - x);
}

function productError(a: f64, b: f64): f64 {
  const aHigh = inline.always(head(a));
  const bHigh = inline.always(head(b));
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function settled(high: f64, low: f64, margin: f64): f64 {
  const above = high + (low + margin);
  return above === high + (low - margin) ? above : NaN;
}

function logNearOne(r: f64): f64 {
  const r2 = r * r;
  const r3 = r * r2;
  const top = r * 134217728 + r - r * 134217728;
  const halfSquare = top * top * -0.5;
  const high = halfSquare + r;
  const third =
    r3 * -0.08328363062289341 + (r2 * 0.09181994006195467 + (r * -0.10000486757818193 + 0.11110712032936046));
  const second = r2 * -0.12499997863982555 + (r * 0.14285715076560868 - 0.16666666669929706);
  const series =
    (third * r3 + second) * r3 + (r2 * 0.19999999999320328 + (r * -0.24999999999998432 + 0.3333333333333352));
  const low = series * r3 + (-0.5 * (r - top) * (r + top) + (halfSquare + (r - high)));
  return settled(high, low, 4.440892098500626e-16 * abs(r3) + 8.470329472543003e-22 * abs(r));
}

export function quickLog(x: f64): f64 {
  if (x >= 0.9375 && x < 1.064697265625) return logNearOne(x - 1);
  const offset = reinterpret<i64>(x) - 0x3fe6000000000000;
  const k = f64(offset >> 52);
  const z = reinterpret<f64>(reinterpret<i64>(x) - ((offset >> 52) << 52));
  const inverse = entry(LOG_INVERSE, offset >> 45);
  const r = z * inverse - 1 + inline.always(productError(z, inverse));
  const base = k * 0.6931471805598903 + entry(LOG_CENTRE, offset >> 45);
  const high = base + r;
  const r2 = r * r;
  const series =
    (r * -0.16667054827627667 + 0.20000304511814496) * r2 + (r * -0.2499999999622955 + 0.33333333331825593);
  const low = r * r2 * series + (r2 * -0.5000000000000001 + (k * 5.497923018708371e-14 + (base - high + r)));
  return inline.always(settled(high, low, 6.776263578034403e-21));
}

export function quickExp(high: f64, low: f64, doubt: f64): f64 {
  const steps = high * 184.6649652337873;
  const shifted = steps + 6755399441055744;
  const n = shifted - 6755399441055744;
  if (!(abs(high) < 500 && abs(steps - n) < 0.4999999990686774)) return NaN;
  const index = reinterpret<i64>(shifted);
  const top = high - n * 0.005415212348111709;
  const rest = low - n * 1.2864023111638346e-14;
  const r = top + rest;
  const r2 = r * r;
  const series = 0.49999999999996786 + r * 0.16666666666665886 + r2 * (0.0416666808410674 + r * 0.008333335853059549);
  const small = rest + entry(EXP_TAIL, index) + r2 * series;
  const scale = entry(EXP_SCALE, index);
  const margin = 1.734723475976807e-18 + doubt;
  const above = scale + scale * (top + (small + margin));
  if (above !== scale + scale * (top + (small - margin))) return NaN;
  return reinterpret<f64>(reinterpret<i64>(above) + ((index >> 7) << 52));
}

/** For y from 2^−65 to 2^63. */
export function quickPow(x: f64, y: f64): f64 {
  // Before its last rounding, pow is within 2^−59 of the true square, so it agrees with x·x unless that is near a tie.
  if (y === 2 && x > 1e-20 && x < 1e20) {
    const square = inline.always(settled(x * x, inline.always(productError(x, x)), 6.938893903907228e-18 * (x * x)));
    if (!isNaN(square)) return square;
  }
  const offset = reinterpret<i64>(x) - 0x3fe6955500000000;
  const k = f64(offset >> 52);
  const z = reinterpret<f64>(reinterpret<i64>(x) - ((offset >> 52) << 52));
  const inverse = entry(POW_INVERSE, offset >> 45);
  const top = z + 4194304 - 4194304;
  const r = top * inverse - 1 + (z - top) * inverse;
  const base = k * 0.6931471805598903 + entry(POW_CENTRE, offset >> 45);
  const linear = base + r;
  const square = r * (-0.5 * r);
  const cube = r * square;
  const high = linear + square;
  const upper = square * (r * 1.0000415263675542 - 1.142909628459501) + (r * -0.6666666663487739 + 0.7999999995323976);
  const series = square * upper + (r * 0.5000000000000007 - 0.6666666666666679);
  const fromTable = k * 5.497923018708371e-14 + entry(POW_CENTRE_LOW, offset >> 45);
  const lost = fromTable + (base - linear + r) + inline.always(productError(-0.5 * r, r)) + (linear - high + square);
  const low = cube * series + lost;
  const logX = high + low;
  const rest = y * (high - logX + low) + inline.always(productError(y, logX));
  return inline.always(quickExp(y * logX, rest, 8.881784197001252e-16 * abs(y * cube)));
}
