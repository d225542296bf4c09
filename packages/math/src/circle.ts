// Sine and cosine, by the accurate tables of Gal and Bachelis (1991), as in the IBM library that glibc uses.
//
// An angle is brought within 0.86 of zero, as a sum high + low, and then written as a node k/128 plus an offset h.
// For f = sin or cos, the addition theorem gives
//
//   f(node + h) = f(node) + f′(node)·sin h − f(node)·(1 − cos h),
//
// where f and f′ are tabulated in two parts and the functions of h are short polynomials. The result is within 0.55 of
// a unit in the last place. The constants, and where each rounding falls, are those that give glibc's bits.
import { nearest } from './bits.js';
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
  SMALL3,
  SMALL5,
  SMALL7,
  SMALL9,
  SMALL11,
} from './constants/circle.js';
import { fma, sumError } from './fma.js';
import { nodes } from './nodes.js';

/** Where a row of nodes holds each function. */
const SINE = 0;
const COSINE = 2;

/** With glibc's bits for |x| up to 10^8, and NaN beyond. */
export function sin(x: number): number {
  const size = Math.abs(x);
  if (size < 1.4901161193847656e-8) return x;
  if (size < FIRST_ARC) return reducedSin(x, 0);
  return size < SECOND_ARC ? Math.sign(x) * reducedCos(HALF_PI - size, HALF_PI_LOW) : turnedSin(x, 0);
}

/** With glibc's bits for |x| up to 10^8, and NaN beyond. */
export function cos(x: number): number {
  const size = Math.abs(x);
  if (size < FIRST_ARC) return fromNode(COSINE, size, 0);
  if (!(size < SECOND_ARC)) return turnedSin(x, 1);
  return reducedSin(HALF_PI - size + HALF_PI_LOW, sumError(HALF_PI - size, HALF_PI_LOW));
}

/** sin(x + quarters·π/2). Multiples of π/2 are taken off in four pieces (Cody and Waite 1980), three of them exactly. */
function turnedSin(x: number, quarters: number): number {
  if (!(Math.abs(x) <= 1e8)) return NaN;
  const n = fma(x, 0.6366197723675814, 0x18000000000000) - 0x18000000000000;
  const coarse = x - n * 1.5707963407039642 + n * 1.3909067564377153e-8;
  const finer = coarse + n * 4.97899623147991e-17;
  const high = fma(n, 1.9034889620193266e-25, finer);
  const low = coarse - finer + n * 4.97899623147991e-17 + fma(n, 1.9034889620193266e-25, finer - high);
  const quadrant = n + quarters;
  return (1 - (quadrant & 2)) * (quadrant & 1 ? reducedCos(high, low) : reducedSin(high, low));
}

function reducedCos(high: number, low: number): number {
  return fromNode(COSINE, Math.abs(high), high < 0 ? -low : low);
}

function reducedSin(high: number, low: number): number {
  if (Math.abs(high) < SMALL_ANGLE) return smallSin(high, low);
  const sign = high < 0 ? -1 : 1;
  return sign * fromNode(SINE, sign * high, sign * low);
}

function smallSin(high: number, low: number): number {
  const z = high * high;
  const series = fma(fma(fma(fma(SMALL11, z, SMALL9), z, SMALL7), z, SMALL5), z, SMALL3);
  return high + fma(fma(series, high, -0.5 * low), z, low);
}

/** f(high + low) for high ≥ 0. It first runs unfused, with the margin of docs/exactness.md. */
function fromNode(f: number, high: number, low: number): number {
  const table = nodes();
  const k = nearest(128 * high) | 0;
  const offset = high - k / 128;
  const h = offset + low;
  const z = h * h;
  const value = table[4 * k + f];
  const slope = (1 - f) * table[4 * k + 2 - f];
  const bend = value * z * (0.5 + z * (COS4 + z * COS6));
  const rest = slope * (low + h * z * (SIN3 + z * SIN5)) + (table[4 * k + f + 1] - bend);
  const above = value + (slope * offset + (rest + NODE_MARGIN));
  if (above === value + (slope * offset + (rest - NODE_MARGIN))) return above;
  // A cosine takes the low part into its offset. A sine carries it apart, to first order.
  return value + (f === SINE ? fusedChange(f, k, offset, low) : fusedChange(f, k, h, 0));
}

/** f(k/128 + h + low) less the first part of f(k/128). */
function fusedChange(f: number, k: number, h: number, low: number): number {
  const table = nodes();
  const z = h * h;
  const cubic = fma(z, SIN5, SIN3);
  const sinH = f === SINE ? h + fma(h * z, cubic, low) : fma(h * z, cubic, h);
  const versine = fma(h, low, z * fma(z, fma(z, COS6, COS4), 0.5));
  const step = (1 - f) * sinH;
  const fromLowParts = fma(step, table[4 * k + 3 - f], table[4 * k + f + 1]);
  return fma(step, table[4 * k + 2 - f], fma(-table[4 * k + f], versine, fromLowParts));
}
