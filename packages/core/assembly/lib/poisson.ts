// The twins of src/laws/poisson.ts and src/algorithms/ptrs.ts.
import { blockEnd } from '../../../runtime/assembly/lib/cursor';
import { WORDS } from '../../../runtime/src/memory/layout';
import { roughDecay, roughLog } from './rough';

let lastLam: f64 = 0;
let lastFloor: f64 = 1;

/**
 * The count from the uniforms at `pos`, or −1 if it is a hard one. It multiplies their high words as floats, four at a
 * time, and takes more than it is likely to need, because the last one cannot be predicted.
 */
export function byProducts(pos: i32, narrow: bool, lam: f64): i32 {
  if (lam !== lastLam) lastFloor = roughDecay(lam);
  lastLam = lam;
  const surely = f32x4.splat(f32(lastFloor * 1.0001 + 1e-8));
  const perhaps = f32x4.splat(f32(lastFloor * 0.9999 - 1e-8));
  const ones = f32x4.splat(1);
  let product = ones;
  let count = 0;
  for (let taken = 0, planned = 1.25 * lam + 2; pos + 8 <= blockEnd(); pos += 8) {
    const at = usize(pos + i32(!narrow)) << 2;
    const words = v128.shuffle<i32>(v128.load(at, WORDS), v128.load(at, WORDS + 16), 0, 2, 4, 6);
    let four = f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(words, 1)), f32x4.splat(1.0 / 0x80000000));
    four = f32x4.mul(four, v128.shuffle<f32>(ones, four, 3, 4, 5, 6));
    four = f32x4.mul(four, v128.shuffle<f32>(ones, four, 2, 3, 4, 5));
    four = f32x4.mul(four, product);
    product = v128.shuffle<f32>(four, four, 3, 3, 3, 3);
    const above = i32x4.bitmask(f32x4.gt(four, surely));
    if (above !== i32x4.bitmask(f32x4.gt(four, perhaps))) break;
    count += popcnt(above);
    taken += 4;
    if (f64(taken) < planned) continue;
    if (count < taken) return count;
  }
  return -1;
}

/**
 * One trial, which gives −1 if it is rejected and NaN if it is a hard one. `u` lies about 0. The last test takes the
 * factorial by Stirling's formula.
 */
export function ptrsTrial(u: f64, v: f64, lam: f64): f64 {
  if (!(lam < 1e6)) return NaN;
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
  return count;
}
