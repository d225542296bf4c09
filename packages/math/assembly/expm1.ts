// The twin of src/expm1.ts.
import { ROUNDER } from '../src/constants/double';
import { CUBIC_MARGIN, LEAST_REDUCED, PER_LN2, Q1, Q2, Q3, Q4, Q5, UNREDUCED } from '../src/constants/expm1';
import { LN2_HEAD, LN2_TAIL } from '../src/constants/log1p';
import { add, agreed, below, both, line, mul, mulAdd, only, sub, times, within } from './lib/lanes';
import { mapColumn } from './lib/passes';

/** 2^k·(1 + r − shortfall) − 1. Of the four places where the last 1 may go, three get a zero. */
function assemble(k: v128, r: v128, shortfall: v128): v128 {
  const one = both(1);
  const exponent = i64x2.shl(add(k, both(ROUNDER)), 52);
  const inverse = i64x2.sub(one, exponent);
  const inside = within(k, -1, 57);
  const scaledOne = v128.and(inverse, inside);
  const withR = v128.and(v128.and(inverse, f64x2.eq(k, one)), below(r, -0.25));
  const withShortfall = v128.andnot(scaledOne, below(k, 20));
  const withOne = sub(sub(one, v128.xor(scaledOne, withShortfall)), withR);
  const sum = add(sub(add(r, withR), add(shortfall, withShortfall)), withOne);
  return sub(mul(sum, i64x2.add(one, exponent)), v128.andnot(one, inside));
}

function expm1(x: v128, fused: bool): v128 {
  const unreduced = below(f64x2.abs(x), UNREDUCED);
  const half = v128.or(both(0.5), v128.and(x, both(-0.0)));
  const k = v128.andnot(f64x2.trunc(add(times(PER_LN2, x), half)), unreduced);
  const top = sub(x, times(LN2_HEAD, k));
  const r = sub(top, times(LN2_TAIL, k));
  const lost = sub(sub(top, r), times(LN2_TAIL, k));
  const g = mul(times(0.5, r), r);
  const g2 = mul(g, g);
  const middle = inline.always(line(Q2, Q3, g, fused));
  const upper = inline.always(line(Q4, Q5, g, fused));
  const series = fused
    ? mulAdd(mul(g2, g2), upper, mulAdd(g2, middle, line(1, Q1, g, true), true), true)
    : add(both(1), add(times(Q1, g), mulAdd(g2, middle, mul(mul(g2, g2), upper))));
  const t = inline.always(mulAdd(series, times(-0.5, r), both(3), fused));
  const bend = sub(mul(g, f64x2.div(sub(series, t), inline.always(mulAdd(f64x2.neg(r), t, both(6), fused)))), lost);
  const ordinary = v128.andnot(below(f64x2.abs(x), 700), below(f64x2.abs(r), LEAST_REDUCED));
  if (fused) {
    const shortfall = mulAdd(bend, r, f64x2.neg(v128.bitselect(g, lost, unreduced)), true);
    return only(ordinary, assemble(k, r, sub(shortfall, v128.andnot(g, unreduced))));
  }
  const more = sub(sub(times(1 + CUBIC_MARGIN, mul(bend, r)), lost), g);
  const less = sub(sub(times(1 - CUBIC_MARGIN, mul(bend, r)), lost), g);
  return only(ordinary, inline.always(agreed(assemble(k, r, more), assemble(k, r, less))));
}

class Expm1 {
  @inline first(x: v128, _: usize): v128 {
    return inline.always(expm1(x, false));
  }

  @inline second(x: v128): v128 {
    return inline.always(expm1(x, true));
  }
}

export function all(x: usize, count: usize): void {
  mapColumn<Expm1>(x, count, x);
}
