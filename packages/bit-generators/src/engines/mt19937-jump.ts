// Jumps of MT19937, after Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer, "Efficient jump ahead for F2-linear
// random number generators" (2008). A jump is a polynomial over GF(2) in the one-word step; here the bits of a bigint
// are its coefficients.
import { readLimbs } from './limbs.js';
import { KEY_WORDS, renew } from './mt19937.js';
import { characteristic } from './mt19937-polynomial.js';

/** Up to so many jumps, making each in turn is quicker than raising the polynomial to a power. */
const FEW = 8;

function product(a: bigint, b: bigint, modulus: bigint): bigint {
  const overflow = 1n << 19938n;
  let sum = 0n;
  for (const coefficient of b.toString(2)) {
    sum <<= 1n;
    if (sum >= overflow) sum ^= modulus;
    if (coefficient === '1') sum ^= a;
  }
  return sum;
}

function power(base: bigint, exponent: number): bigint {
  // The factor t stands for the 31 bits that one step forgets.
  const modulus = characteristic() << 1n;
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = product(result, result, modulus);
    if (bit === '1') result = product(result, base, modulus);
  }
  return result;
}

/** Horner's rule, on a ring whose oldest word comes first. The result is laid out in the same way. */
function evaluate(coefficients: string, ring: Int32Array): Int32Array {
  const sum = ring.slice();
  // Laid out twice, the ring can be added at any rotation in one straight loop.
  const twice = Int32Array.of(...ring, ...ring);
  let at = 0;
  for (let term = 1; term < coefficients.length; term++) {
    renew(sum, at);
    at = (at + 1) % KEY_WORDS;
    if (coefficients[term] === '1') for (let i = 0, from = 624 - at; i < 624; i++) sum[i] ^= twice[from + i];
  }
  return rotated(sum, at);
}

function rotated(key: Int32Array, first: number): Int32Array {
  return key.subarray(0, KEY_WORDS).map((_, i) => key[(first + i) % KEY_WORDS]);
}

/** As in NumPy, the key is read as a ring that starts at the position, so the result is not that of skipping outputs. */
export function jumpMt(state: Int32Array, limbs: Uint32Array, jumps: number): void {
  if (jumps === 0) return;
  const polynomial = readLimbs(limbs, 0, limbs.length);
  const coefficients = polynomial.toString(2);
  let ring = rotated(state, state[KEY_WORDS]);
  if (jumps > FEW) ring = evaluate(power(polynomial, jumps).toString(2), ring);
  else for (let i = 0; i < jumps; i++) ring = evaluate(coefficients, ring);
  // Each jump turns the ring by the degree of its polynomial.
  const position = (state[KEY_WORDS] + jumps * (coefficients.length - 1)) % KEY_WORDS;
  state.set(rotated(ring, KEY_WORDS - position));
  state[KEY_WORDS] = position;
}
