// The twin of the unfused path of src/log1p.ts.
import {
  DIRECT_END,
  DIRECT_START,
  LN2_HEAD,
  LN2_TAIL,
  LOG1P_START,
  LOW_MARGIN,
  P1,
  P2,
  P3,
  P4,
  P5,
  P6,
  P7,
  SERIES_MARGIN,
  TWO_TERMS,
} from '../src/constants/log1p';
import { add, agreed, below, both, line, mul, mulAdd, only, sub, times, within } from './lib/lanes';
import { mapColumn } from './lib/passes';
import { exponent, reduce, significand } from './lib/reduction';

class Log1p {
  @inline first(x: v128, _: usize): v128 {
    const one = both(1);
    const sum = add(one, x);
    const reduced = reduce(sum, LOG1P_START);
    const direct = v128.and(f64x2.gt(x, both(DIRECT_START)), below(x, DIRECT_END));
    const k = v128.andnot(exponent(reduced), direct);
    const f = v128.bitselect(x, sub(significand(reduced, LOG1P_START), one), direct);
    const lost = f64x2.div(sub(f64x2.pmin(x, one), sub(sum, f64x2.pmax(x, one))), sum);
    const low = v128.and(add(times(LN2_TAIL, k), lost), f64x2.ne(k, both(0)));
    const tooShort = f64x2.lt(f64x2.abs(f), v128.bitselect(both(TWO_TERMS), both(2e-6), direct));
    const high = only(v128.andnot(within(sum, 1e-17, 9e15), tooShort), times(LN2_HEAD, k));

    const g = times(0.5, mul(f, f));
    const s = f64x2.div(f, add(both(2), f));
    const z = mul(s, s);
    const z2 = mul(z, z);
    const z4 = mul(z2, z2);
    const upper = mulAdd(z4, line(P4, P5, z), mul(mul(z2, z4), line(P6, P7, z)));
    const series = add(times(P1, z), mulAdd(z2, line(P2, P3, z), upper));
    const seriesDoubt = times(SERIES_MARGIN, series);
    const lowDoubt = mul(times(LOW_MARGIN, s), f64x2.abs(low));
    const more = mulAdd(s, add(g, add(series, seriesDoubt)), add(low, lowDoubt));
    const less = mulAdd(s, add(g, sub(series, seriesDoubt)), sub(low, lowDoubt));
    return agreed(sub(high, sub(sub(g, more), f)), sub(high, sub(sub(g, less), f)));
  }
}

export function all(x: usize, count: usize): void {
  mapColumn<Log1p>(x, count, x);
}
