// The twins of src/laws/poisson.ts and src/algorithms/ptrs.ts. NaN stands for a hard count, and leaves no trace.
import { blockEnd, doubleAt, moveTo, position } from '../../../runtime/assembly/lib/cursor';
import { roughDecay, roughLog } from './rough';

/** Takes several uniforms at a time, whether they are needed or not, because the last one cannot be predicted. */
export function byProducts(narrow: bool, lam: f64): f64 {
  const floors = f64x2.mul(f64x2.splat(roughDecay(lam)), f64x2(1.000001, 0.999999));
  const start = position();
  let product = 1.0;
  let counts = i64x2.splat(0);
  for (let pos = start, taken = lam < 1.5 ? 4 : 8; pos + 16 <= blockEnd(); taken += 8) {
    do {
      product *= inline.always(doubleAt(pos, narrow));
      counts = i64x2.sub(counts, f64x2.gt(f64x2.splat(product), floors));
      pos += 2;
    } while (pos < start + 2 * taken);
    const count = i32x4.extract_lane(counts, 0);
    if (count !== i32x4.extract_lane(counts, 2)) break;
    if (count < taken) {
      moveTo(start + 2 * count + 2);
      return f64(count);
    }
  }
  return NaN;
}

/** One trial, which gives −1 if it is rejected. Its last test takes the factorial by Stirling's formula. */
export function ptrsTrial(narrow: bool, lam: f64): f64 {
  const pos = position();
  const u = inline.always(doubleAt(pos, narrow)) - 0.5;
  const v = inline.always(doubleAt(pos + 2, narrow));
  const width = 0.931 + 2.53 * sqrt(lam);
  const skew = -0.059 + 0.02483 * width;
  const margin = 0.5 - abs(u);
  let count = floor(((2 * skew) / margin + width) * u + lam + 0.43);
  if (!(i32(margin >= 0.07) & i32(v <= 0.9277 - 3.6224 / (width - 2)))) {
    if (count < 0 || (margin < 0.013 && v > margin)) count = -1;
    else {
      const height = (v * (1.1239 + 1.1328 / (width - 3.4))) / (skew / (margin * margin) + width);
      const ceiling = count - lam + count * roughLog(lam / count) - 1 / (12 * count);
      const room = ceiling - roughLog(height * sqrt(6.283185307179586 * count));
      if (!(v * count > 0 && abs(room) > 1e-6 * (10 + abs(count - lam)) + 0.003 / (count * count))) return NaN;
      if (room < 0) count = -1;
    }
  }
  moveTo(pos + 4);
  return count;
}
