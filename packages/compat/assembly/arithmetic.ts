// Fused arithmetic on columns, two values at a time. An odd count touches one value too many.
import { below, both, mul, sub, times } from '../../math/assembly/lib/lanes';
import { get, put } from '../../runtime/assembly/lib/cursor';
import { fma } from './lib/env';
import { moderateFma } from './lib/fma';

function extremeFma(a: v128, b: v128, c: v128): v128 {
  return f64x2(
    fma(f64x2.extract_lane(a, 0), f64x2.extract_lane(b, 0), f64x2.extract_lane(c, 0)),
    fma(f64x2.extract_lane(a, 1), f64x2.extract_lane(b, 1), f64x2.extract_lane(c, 1)),
  );
}

/** The twin of `fused` in src/fused/arithmetic.ts. */
function fused(a: v128, b: v128, c: v128): v128 {
  const result = inline.always(moderateFma(a, b, c));
  const nonzero = v128.and(f64x2.ne(a, both(0)), f64x2.ne(b, both(0)));
  const underflows = v128.and(below(f64x2.abs(mul(a, b)), 1e-280), nonzero);
  const sound = v128.andnot(below(f64x2.abs(result), 1e300), underflows);
  return i64x2.all_true(sound) ? result : extremeFma(a, b, c);
}

export function shiftAndScale(count: i32, x: usize, shift: usize, scale: usize): void {
  for (let i = 0; i < count; i += 2) {
    put<v128>(x, i, inline.always(fused(get<v128>(scale, i), get<v128>(x, i), get<v128>(shift, i))));
  }
}

/** Of the polar trials in a column of uniforms, appends those inside the disc to the `found` points and squared radii. */
export function keepInDisc(trials: i32, uniforms: usize, found: i32, points: usize, squares: usize): i32 {
  for (let i = 0; i < trials; i += 2) {
    const first = sub(times(2, get<v128>(uniforms, 2 * i)), both(1));
    const second = sub(times(2, get<v128>(uniforms, 2 * i + 2)), both(1));
    const x = v128.shuffle<f64>(first, second, 0, 2);
    const y = v128.shuffle<f64>(first, second, 1, 3);
    const square = inline.always(moderateFma(x, x, mul(y, y)));
    const inside = i64x2.bitmask(v128.and(below(square, 1), f64x2.ne(square, both(0))));
    put<v128>(points, 2 * found, v128.shuffle<f64>(y, x, 0, 2));
    put<f64>(squares, found, f64x2.extract_lane(square, 0));
    found += inside & 1;
    put<v128>(points, 2 * found, v128.shuffle<f64>(y, x, 1, 3));
    put<f64>(squares, found, f64x2.extract_lane(square, 1));
    found += (inside >> 1) & i32(i + 1 < trials);
  }
  return found;
}

/** Turns those points into pairs of normals. */
export function stretch(count: i32, points: usize, squares: usize, logs: usize): void {
  for (let i = 0; i < count; i++) {
    put<v128>(points, 2 * i, times(sqrt((-2 * get<f64>(logs, i)) / get<f64>(squares, i)), get<v128>(points, 2 * i)));
  }
}

/** The twin of `smallerRoot` in src/fused/wald.ts. */
export function smallerRoots(count: i32, ys: usize, means: usize, scales: usize): void {
  for (let i = 0; i < count; i += 2) {
    const y = get<v128>(ys, i);
    const mean = get<v128>(means, i);
    const scale = get<v128>(scales, i);
    const gap = sub(y, f64x2.sqrt(inline.always(fused(times(4, scale), y, mul(y, y)))));
    put<v128>(ys, i, inline.always(fused(f64x2.div(mean, times(2, scale)), gap, mean)));
  }
}
