import { get, put } from '../../../runtime/assembly/lib/cursor';
import { ANCHOR, LOWS, SPANS } from './columns';

/** Turns two columns of doubles, lows and highs, into integers, lows and spans. Says if all lie from `min` to `max`. */
export function measure(count: i32, excluded: f64, min: f64, max: f64): bool {
  const anchor = f64x2.splat(ANCHOR);
  const floor = f64x2.splat(min);
  const ceiling = f64x2.splat(max);
  const gap = f64x2.splat(excluded);
  let fits = i32x4.splat(-1);
  put<f64>(LOWS, count, get<f64>(LOWS, 0));
  put<f64>(SPANS, count, get<f64>(SPANS, 0));
  for (let i = 0; i < count; i += 2) {
    const low = get<v128>(LOWS, i);
    const top = f64x2.sub(get<v128>(SPANS, i), gap);
    fits = v128.and(v128.and(fits, f64x2.le(low, top)), v128.and(f64x2.le(floor, low), f64x2.le(top, ceiling)));
    put<v128>(LOWS, i, i64x2.sub(f64x2.add(low, anchor), anchor));
    put<v128>(SPANS, i, i64x2.sub(f64x2.add(top, anchor), f64x2.add(low, anchor)));
  }
  return i64x2.all_true(fits);
}
