// The kernels of src/algorithms/polar.ts.
import { add, mul } from '../../math/assembly/lib/lanes';
import { keepPoints } from './lib/polar';

export { stretch } from './lib/polar';

class Radius {
  squared(x: v128, y: v128): v128 {
    return add(mul(x, x), mul(y, y));
  }
}

export function keepInDisc(trials: i32, uniforms: usize, found: i32, points: usize, squares: usize): i32 {
  return keepPoints<Radius>(trials, uniforms, found, points, squares);
}
