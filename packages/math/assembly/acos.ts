// The twin of the quick path of src/acos.ts.
import { ACOS_MARGIN, GUESS1, GUESS3, HALF_PI, HALF_PI_LOW } from '../src/constants/circle';
import { ROUNDER } from '../src/constants/double';
import { NODE_ROWS } from '../src/constants/layout';
import { add, both, head, line, lookUp, mul, mulAdd, settled, sub, times } from './lib/lanes';
import { mapColumn } from './lib/passes';

/** What (high + low) times the entry of the nodes at an offset has beyond the product of their heads. */
function restOfProduct(high: v128, low: v128, offset: v128): v128 {
  const entry = inline.always(lookUp(NODE_ROWS, offset, 0));
  return mulAdd(low, entry, mul(high, add(sub(entry, head(entry)), inline.always(lookUp(NODE_ROWS, offset, 1)))));
}

class Acos {
  @inline first(x: v128, _: usize): v128 {
    const one = both(1);
    const size = f64x2.abs(x);
    const y = f64x2.sqrt(mul(sub(one, size), add(one, size)));
    const xHigh = sub(add(size, both(0x6000000)), both(0x6000000));
    const xLow = sub(size, xHigh);
    const yHigh = head(y);
    const ofHeads = sub(sub(one, mul(xHigh, xHigh)), mul(yHigh, yHigh));
    const yLow = f64x2.div(sub(sub(ofHeads, mul(add(xHigh, xHigh), xLow)), mul(xLow, xLow)), add(y, yHigh));

    const steep = f64x2.lt(size, y);
    const s = f64x2.pmin(y, size);
    const shifted = mulAdd(s, line(GUESS1, GUESS3, mul(s, s)), both(ROUNDER));
    const forX = v128.or(i64x2.shr_u(i64x2.shl(shifted, 57), 52), v128.and(i64x2.splat(16), steep));
    const forY = v128.xor(forX, i64x2.splat(16));
    const uHigh = inline.always(
      sub(mul(yHigh, head(lookUp(NODE_ROWS, forY, 0))), mul(xHigh, head(lookUp(NODE_ROWS, forX, 0)))),
    );
    const uLow = inline.always(sub(restOfProduct(yHigh, yLow, forY), restOfProduct(xHigh, xLow, forX)));
    const u = add(uHigh, uLow);
    const z = mul(u, u);

    const sign = v128.and(x, both(-0.0));
    const quarters = sub(one, v128.andnot(v128.xor(one, sign), steep));
    const turn = v128.xor(times(1.0 / 128, sub(shifted, both(ROUNDER))), v128.and(both(-0.0), steep));
    const node = add(times(HALF_PI, quarters), v128.xor(turn, sign));
    const high = add(node, v128.xor(uHigh, sign));
    const rest = mulAdd(mul(u, z), mulAdd(z, line(3.0 / 40, 5.0 / 112, z), both(1.0 / 6)), uLow);
    const low = add(
      add(sub(node, high), v128.xor(uHigh, sign)),
      add(times(HALF_PI_LOW, quarters), v128.xor(rest, sign)),
    );
    return settled(high, low, times(ACOS_MARGIN, high));
  }
}

export function all(x: usize, count: usize): void {
  mapColumn<Acos>(x, count, x);
}
