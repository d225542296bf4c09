export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** The exact value of a finite double. The denominator is a power of two. */
export function asFraction(x: number): Fraction {
  let numerator = x;
  let shift = 0;
  for (; !Number.isInteger(numerator); shift += 16) numerator *= 0x10000;
  return [BigInt(numerator), 1n << BigInt(shift)];
}
