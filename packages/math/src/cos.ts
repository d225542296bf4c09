// cos from a table of angles 1/128 apart and short polynomials, the method of the IBM Accurate Mathematical Library.
// It is within 0.55 of a unit in the last place. The order and the fusions are glibc's rather than the most accurate
// possible, because at a large kappa vonmises turns the last bit of a cosine into a different angle.
import { nearest } from './bits.js';
import { cosine, HALF_PI, HALF_PI_LOW, sine, sum } from './double-double.js';
import { fma } from './fma.js';

/** The sine and the cosine of an angle, each in two parts. */
interface Node {
  readonly sin: number;
  readonly sinLow: number;
  readonly cos: number;
  readonly cosLow: number;
}

const nodes = /* @__PURE__ */ new Array<Node | undefined>(128);

function nodeAt(k: number): Node {
  const known = nodes[k];
  if (known) return known;
  const [sin, sinLow] = sine([k / 128, 0]);
  const [cos, cosLow] = cosine([k / 128, 0]);
  nodes[k] = { sin, sinLow, cos, cosLow };
  return nodes[k];
}

/** (sin h − h)/h³, from h². */
function sineRest(square: number): number {
  return fma(square, 0.008333332142857223, -0.16666666666666488);
}

/** 1 − cos h, from h². */
function versine(square: number): number {
  return square * fma(square, fma(square, 0.001388888740079376, -0.04166666666666644), 0.5);
}

/** cos(high + low), for high from 0 to 0.86. */
function nearCos(high: number, low: number): number {
  const k = nearest(128 * high);
  const { sin, sinLow, cos, cosLow } = nodeAt(k);
  const h = high - k / 128 + low;
  const step = fma(h * (h * h), sineRest(h * h), h);
  return cos + fma(-sin, step, fma(-cos, versine(h * h), fma(-step, sinLow, cosLow)));
}

/** sin(high + low), for high from 0 to 0.86. */
function nearSin(high: number, low: number): number {
  if (high < 0.126) {
    const z = high * high;
    const inner = fma(fma(-2.5022014848318398e-8, z, 2.755729806860771e-6), z, -0.00019841269834414642);
    const series = fma(fma(inner, z, 0.008333333333332329), z, -0.16666666666666666);
    return high + fma(fma(series, high, -0.5 * low), z, low);
  }
  const k = nearest(128 * high);
  const { sin, sinLow, cos, cosLow } = nodeAt(k);
  const h = high - k / 128;
  const step = h + fma(h * (h * h), sineRest(h * h), low);
  return sin + fma(cos, step, fma(-sin, fma(h, low, versine(h * h)), fma(step, cosLow, sinLow)));
}

/** For x from 0 to π. */
export function cos(x: number): number {
  if (x < 0.85546875) return nearCos(x, 0);
  if (x >= 2.4262638092041016) return -nearCos(...sum(2 * HALF_PI - x, 2 * HALF_PI_LOW));
  const [high, low] = sum(HALF_PI - x, HALF_PI_LOW);
  return high < 0 ? -nearSin(-high, -low) : nearSin(high, low);
}
