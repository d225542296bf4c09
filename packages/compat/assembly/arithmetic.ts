// Fused arithmetic on columns, two values at a time. An odd count touches one value too many.
import { keepPoints } from '../../legacy/assembly/lib/polar';
import { below, both, mul, sub, times } from '../../math/assembly/lib/lanes';
import { get, put } from '../../runtime/assembly/lib/cursor';
import { fma } from './lib/env';
import { moderateFma } from './lib/fma';

export { stretch } from '../../legacy/assembly/lib/polar';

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

class FusedRadius {
  squared(x: v128, y: v128): v128 {
    return inline.always(moderateFma(x, x, mul(y, y)));
  }
}

export function keepInDisc(trials: i32, uniforms: usize, found: i32, points: usize, squares: usize): i32 {
  return keepPoints<FusedRadius>(trials, uniforms, found, points, squares);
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
