import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fma } from '../dist/index.js';

/** In units of 2^−1074. Infinity counts as 2^1024, which is how IEEE 754 rounds towards it. */
function exact(x) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  return (x < 0 ? -1n : 1n) * fromPattern(bits);
}

function fromPattern(bits) {
  const exponent = bits >> 52n;
  return exponent === 0n ? bits : (bits - ((exponent - 1n) << 52n)) << (exponent - 1n);
}

/** Finds the two doubles around the exact result by bisection, and takes the nearer. */
function reference(a, b, c) {
  const total = exact(a) * exact(b) + (exact(c) << 1074n);
  const size = total < 0n ? -total : total;
  let [below, above] = [0n, 0x7ffn << 52n];
  while (above - below > 1n) {
    const middle = (below + above) / 2n;
    if (fromPattern(middle) << 1074n <= size) below = middle;
    else above = middle;
  }
  const excess = 2n * size - ((fromPattern(below) + fromPattern(above)) << 1074n);
  const pattern = excess > 0n || (excess === 0n && above % 2n === 0n) ? above : below;
  return (total < 0n ? -1 : 1) * new Float64Array(BigUint64Array.of(pattern).buffer)[0];
}

const scaled = (whole, least, most) =>
  fc.tuple(whole, fc.integer({ min: least, max: most })).map(([n, exponent]) => n * 2 ** exponent);
const short = fc.integer({ min: -(2 ** 27), max: 2 ** 27 });
const anywhere = fc.oneof(fc.double(), scaled(short, -1074, 990), scaled(fc.maxSafeInteger(), -1074, 970));

test.each([
  ['anywhere', anywhere],
  ['near underflow', scaled(fc.oneof(short, fc.maxSafeInteger()), -600, -530)],
  ['near overflow', scaled(fc.maxSafeInteger(), 457, 462)],
  ['near ties', scaled(short, -420, 380)],
])('fma rounds the exact result once, %s', (_, factor) => {
  const property = fc.property(factor, factor, anywhere, (a, b, other) => {
    fc.pre(a !== 0 && b !== 0 && Number.isFinite(a) && Number.isFinite(b));
    for (const c of [other, 0, -a * b, (a * b) / 2 ** 53, 5e-324, -Number.MAX_VALUE].filter(Number.isFinite)) {
      expect(fma(a, b, c)).toBe(reference(a, b, c));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each([
  [0, -1, -0, -0],
  [0, -1, 0, 0],
  [-0, -0, -0, 0],
  [1, -1, 1, 0],
  [1e-200, -1e-200, 0, -0],
  [0, Infinity, 1, NaN],
  [Infinity, 1, -Infinity, NaN],
  [Infinity, -1e-320, 1, -Infinity],
  [1e300, 1e300, -Infinity, -Infinity],
  [NaN, 1, 1, NaN],
  [1, 1, NaN, NaN],
])('fma(%d, %d, %d) is %d', (a, b, c, result) => {
  expect(fma(a, b, c)).toBe(result);
});
