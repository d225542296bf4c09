// The twin of the unfused path of src/circle.ts, for a cosine of up to π, with a margin for small sines too.
import {
  COS4,
  COS6,
  FIRST_ARC,
  HALF_PI,
  HALF_PI_LOW,
  NODE_MARGIN,
  SECOND_ARC,
  SIN3,
  SIN5,
  SMALL_ANGLE,
  SMALL_MARGIN,
  SMALL3,
  SMALL5,
  SMALL7,
  SMALL9,
  SMALL11,
} from '../src/constants/circle';
import { ROUNDER } from '../src/constants/double';
import { NODE_ROWS } from '../src/constants/layout';
import { add, agreed, below, both, line, lookUp, mul, mulAdd, only, settled, sub, times } from './lib/lanes';
import { mapColumn } from './lib/passes';

class Cos {
  @inline first(x: v128, _: usize): v128 {
    const size = f64x2.abs(x);
    const pastFirst = f64x2.ge(size, both(FIRST_ARC));
    const pastSecond = f64x2.ge(size, both(SECOND_ARC));
    const isSine = v128.xor(pastFirst, pastSecond);
    const quarters = add(v128.and(both(1), pastFirst), v128.and(both(1), pastSecond));
    const angle = sub(times(HALF_PI, quarters), size);
    const angleSign = v128.and(angle, both(-0.0));
    const high = f64x2.abs(angle);
    const low = v128.xor(times(HALF_PI_LOW, quarters), angleSign);
    const shifted = line(ROUNDER, 128, high);
    const offset = sub(high, times(1.0 / 128, sub(shifted, both(ROUNDER))));

    const ofValue = v128.or(i64x2.shr_u(i64x2.shl(shifted, 57), 52), v128.andnot(i64x2.splat(16), isSine));
    const value = inline.always(lookUp(NODE_ROWS, ofValue, 0));
    const other = inline.always(lookUp(NODE_ROWS, v128.xor(ofValue, i64x2.splat(16)), 0));
    const slope = v128.xor(other, v128.andnot(both(-0.0), isSine));
    const h = add(offset, low);
    const z = mul(h, h);
    const bend = mul(mul(value, z), mulAdd(z, line(COS4, COS6, z), both(0.5)));
    const valueLow = inline.always(lookUp(NODE_ROWS, ofValue, 1));
    const rest = mulAdd(slope, mulAdd(mul(h, z), line(SIN3, SIN5, z), low), sub(valueLow, bend));
    const more = add(value, mulAdd(slope, offset, add(rest, both(NODE_MARGIN))));
    const less = add(value, mulAdd(slope, offset, sub(rest, both(NODE_MARGIN))));

    const sign = v128.bitselect(angleSign, v128.and(both(-0.0), pastSecond), isSine);
    // Rounding decides the node when an angle lies halfway between two.
    const clear = v128.and(below(size, 3.2), below(f64x2.abs(offset), 1 / 256.001));
    return only(
      v128.andnot(clear, v128.and(isSine, below(high, SMALL_ANGLE + 1e-9))),
      v128.xor(agreed(more, less), sign),
    );
  }

  @inline second(x: v128): v128 {
    const angle = sub(both(HALF_PI), f64x2.abs(x));
    const high = add(angle, both(HALF_PI_LOW));
    const low = add(sub(angle, high), both(HALF_PI_LOW));
    const z = mul(high, high);
    const inner = mulAdd(mulAdd(line(SMALL9, SMALL11, z), z, both(SMALL7)), z, both(SMALL5));
    const rest = mulAdd(mulAdd(mulAdd(inner, z, both(SMALL3)), high, times(-0.5, low)), z, low);
    const margin = times(SMALL_MARGIN, mulAdd(z, f64x2.abs(high), f64x2.abs(low)));
    return only(below(f64x2.abs(high), SMALL_ANGLE), settled(high, rest, margin));
  }
}

export function all(x: usize, count: usize): void {
  mapColumn<Cos>(x, count, x);
}
