// The polar method on columns, two trials at a time. An odd count touches one pair too many.
import { below, both, mul, sub, times } from '../../../math/assembly/lib/lanes';
import { get, put } from '../../../runtime/assembly/lib/cursor';

/** Of the polar trials in a column of uniforms, appends those inside the disc to the `found` points and squared radii. */
export function keepPoints<Radius>(trials: i32, uniforms: usize, found: i32, points: usize, squares: usize): i32 {
  for (let i = 0; i < trials; i += 2) {
    const first = sub(times(2, get<v128>(uniforms, 2 * i)), both(1));
    const second = sub(times(2, get<v128>(uniforms, 2 * i + 2)), both(1));
    const x = v128.shuffle<f64>(first, second, 0, 2);
    const y = v128.shuffle<f64>(first, second, 1, 3);
    const square = inline.always(changetype<Radius>(0).squared(x, y));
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
  for (let i = 0; i < count; i += 2) {
    const factors = f64x2.sqrt(f64x2.div(times(-2, get<v128>(logs, i)), get<v128>(squares, i)));
    put<v128>(points, 2 * i, mul(v128.shuffle<f64>(factors, factors, 0, 0), get<v128>(points, 2 * i)));
    put<v128>(points, 2 * i + 2, mul(v128.shuffle<f64>(factors, factors, 1, 1), get<v128>(points, 2 * i + 2)));
  }
}
