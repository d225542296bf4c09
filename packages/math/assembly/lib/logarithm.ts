import { LOG_ROWS } from '../../src/constants/layout';
import {
  A0,
  A1,
  A2,
  A3,
  A4,
  B1,
  B2,
  B3,
  B4,
  B5,
  B6,
  B7,
  B8,
  B9,
  B10,
  CUBE_MARGIN,
  LINEAR_MARGIN,
  LN2_HIGH,
  LN2_LOW,
  LOG_MARGIN,
  LOG_START,
} from '../../src/constants/log';
import { add, both, line, lookUp, mul, mulAdd, productError, settled, sub, times } from './lanes';
import { exponent, interval, reduce, significand } from './reduction';

export function byTable(x: v128): v128 {
  const reduced = reduce(x, LOG_START);
  const k = exponent(reduced);
  const z = significand(reduced, LOG_START);
  const inverse = inline.always(lookUp(LOG_ROWS, interval(reduced), 0));
  const r = add(sub(mul(z, inverse), both(1)), inline.always(productError(z, inverse)));
  const base = add(times(LN2_HIGH, k), inline.always(lookUp(LOG_ROWS, interval(reduced), 1)));
  const high = add(base, r);
  const r2 = mul(r, r);
  const series = mulAdd(line(A3, A4, r), r2, line(A1, A2, r));
  const low = mulAdd(mul(r, r2), series, add(times(A0, r2), add(times(LN2_LOW, k), add(sub(base, high), r))));
  return settled(high, low, both(LOG_MARGIN));
}

export function nearOne(x: v128): v128 {
  const r = sub(x, both(1));
  const r2 = mul(r, r);
  const r3 = mul(r, r2);
  const top = sub(add(times(0x8000000, r), r), times(0x8000000, r));
  const halfSquare = times(-0.5, mul(top, top));
  const high = add(halfSquare, r);
  const lost = mulAdd(times(-0.5, sub(r, top)), add(r, top), add(halfSquare, sub(r, high)));
  const third = add(times(B10, r3), add(times(B9, r2), line(B7, B8, r)));
  const second = mulAdd(third, r3, add(times(B6, r2), line(B4, B5, r)));
  const series = mulAdd(second, r3, add(times(B3, r2), line(B1, B2, r)));
  return settled(high, mulAdd(series, r3, lost), add(times(CUBE_MARGIN, r3), times(LINEAR_MARGIN, r)));
}
