const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(double.buffer);

/** The sign, the exponent and the first 20 fraction bits. */
export function highWord(x: number): number {
  double[0] = x;
  return halves[1];
}

/** Whether the last bit of the fraction is set. */
export function isOdd(x: number): boolean {
  double[0] = x;
  return (halves[0] & 1) === 1;
}

/** The double next to a finite, non-zero x, away from zero or towards it. */
export function adjacent(x: number, outwards: boolean): number {
  double[0] = x;
  if (outwards) {
    if (++halves[0] === 0) halves[1]++;
  } else if (halves[0]-- === 0) halves[1]--;
  return double[0];
}

function powersOfTwo(): Float64Array {
  const powers = new Float64Array(2099);
  powers[0] = Number.MIN_VALUE;
  for (let i = 1; i < powers.length; i++) powers[i] = 2 * powers[i - 1];
  return powers;
}
const POWERS = /* @__PURE__ */ powersOfTwo();

/** 2^k for k from −1074 to 1024. The language does not promise that `2 ** k` is exact. */
export function two(k: number): number {
  return POWERS[k + 1074];
}

/** 2^−k. Negating k instead would pass through a double, in case it is 0. */
export function half(k: number): number {
  return POWERS[1074 - k];
}

/** The integer nearest x, ties to even, for |x| < 2^51. */
export function nearest(x: number): number {
  return x + 0x18000000000000 - 0x18000000000000;
}
