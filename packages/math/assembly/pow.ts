// The twin of the quick path of src/pow.ts.
import { MIN_NORMAL } from '../src/constants/double';
import { POW_LOW_ROWS, POW_ROWS } from '../src/constants/layout';
import { LN2_HIGH, LN2_LOW } from '../src/constants/log';
import { A1, A2, A3, A4, A5, A6, LEAST_POWER, MOST_POWER, POW_MARGIN, POW_START } from '../src/constants/pow';
import { exponential } from './lib/exponential';
import { add, both, head, line, lookUp, mul, mulAdd, only, productError, sub, times, within } from './lib/lanes';
import { mapColumn } from './lib/passes';
import { exponent, interval, reduce, significand } from './lib/reduction';

function power(x: v128, y: v128): v128 {
  const ordinary = v128.and(within(x, MIN_NORMAL, Infinity), within(f64x2.abs(y), LEAST_POWER, MOST_POWER));
  const reduced = reduce(x, POW_START);
  const k = exponent(reduced);
  const z = significand(reduced, POW_START);
  const row = interval(reduced);
  const inverse = inline.always(lookUp(POW_ROWS, row, 0));
  const r = mulAdd(sub(z, head(z)), inverse, sub(mul(head(z), inverse), both(1)));
  const q = times(-0.5, mul(r, r));

  const ofCentre = add(times(LN2_HIGH, k), inline.always(lookUp(POW_ROWS, row, 1)));
  const linear = add(ofCentre, r);
  const high = add(linear, q);
  let lost = inline.always(mulAdd(k, both(LN2_LOW), lookUp(POW_LOW_ROWS, row, 0)));
  lost = add(lost, add(sub(ofCentre, linear), r));
  lost = add(lost, times(-0.5, inline.always(productError(r, r))));
  lost = add(lost, add(sub(linear, high), q));

  const upper = inline.always(mulAdd(q, line(A5, A6, r), line(A3, A4, r)));
  const series = inline.always(mulAdd(q, upper, line(A1, A2, r)));
  const low = inline.always(mulAdd(mul(r, q), series, lost));
  const logX = add(high, low);
  const rest = inline.always(mulAdd(y, add(sub(high, logX), low), productError(y, logX)));
  const doubt = times(POW_MARGIN, f64x2.abs(mul(y, mul(r, q))));
  return inline.always(exponential(mul(only(ordinary, y), logX), rest, doubt));
}

class Pow {
  @inline first(x: v128, y: usize): v128 {
    return inline.always(power(x, v128.load(y)));
  }
}

export function all(x: usize, count: usize, y: usize): void {
  mapColumn<Pow>(x, count, y);
}
