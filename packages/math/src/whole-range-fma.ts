import { highWord, two } from './bits.js';
import { fma as moderateFma } from './fma.js';

/**
 * a·b + c, rounded once, as IEEE 754 defines it for all doubles. Where Python's `math.fma` raises an error, this gives
 * an infinity or NaN.
 *
 * @example
 * ```ts
 * fma(0.1, 10, -1); // 5.551115123125783e-17, where 0.1 * 10 - 1 is 0
 * ```
 */
export function fma(a: number, b: number, c: number): number {
  if (isModerate(a) && isModerate(b) && Math.abs(c) < 1e300) return moderateFma(a, b, c);
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return a * b + c;
  return Number.isFinite(c) ? rounded(units(a) * units(b) + (units(c) << 1074n)) : c;
}

function isModerate(x: number): boolean {
  return Math.abs(x) > 1e-120 && Math.abs(x) < 1e120;
}

/** A finite x in units of 2^−1074. */
function units(x: number): bigint {
  const shift = Math.max((highWord(Math.abs(x)) >> 20) - 1, 0);
  return BigInt(x / two(shift - 1074)) << BigInt(shift);
}

/** The double nearest n·2^−2148, ties to even. */
function rounded(n: bigint): number {
  if (n < 0n) return -rounded(-n);
  const dropped = Math.max(n.toString(2).length - 53, 1074);
  const shift = BigInt(dropped);
  const kept = (n + (1n << (shift - 1n)) - 1n + ((n >> shift) & 1n)) >> shift;
  return Number(kept) * two(Math.min(dropped - 2148, 1024));
}
