// The polynomials over GF(2) that MT19937's jumps need. The bits of an integer are their coefficients.
import { once } from '@samestream/runtime/internal';

const DEGREE = 19937;

/** From the appendix of Matsumoto and Nishimura (1998). */
export function characteristic(): bigint {
  const wholeWord = (1n << 624n) | (1n << 397n);
  let sum = wholeWord;
  for (let bit = 0; bit < 31; bit++) sum = (sum << 623n) ^ (sum << 396n) ^ ((0x9908b0df >>> bit) & 1 ? wholeWord : 0n);
  return sum ^ 1n;
}

/** `terms` are the powers in the characteristic polynomial below its degree. They are few, and none is near it. */
function squared(words: Uint32Array, terms: Int32Array): Uint32Array {
  const square = new Uint32Array(2 * words.length + 1);
  for (let power = 0; power < DEGREE; power++) square[power >> 4] |= ((words[power >> 5] >>> power) & 1) << (2 * power);
  for (let excess = words.length - 1; excess >= 0; excess--) {
    // The 32 coefficients from DEGREE + 32·excess up are folded down.
    const top = (square[623 + excess] >>> 1) | (square[624 + excess] << 31);
    for (let i = 0; i < terms.length; i++) {
      const at = excess + (terms[i] >> 5);
      square[at] ^= top << terms[i];
      square[at + 1] ^= (top >>> 1) >>> ~terms[i];
    }
  }
  square[623] &= 1;
  return square.subarray(0, words.length);
}

/** t^(2^128) modulo the characteristic polynomial, low word first. Finding it once is quick, and spares 4 kB of bundle. */
export const jumpPolynomial: () => Uint32Array = /* @__PURE__ */ once(() => {
  const bits = [...characteristic().toString(2).slice(1)].reverse();
  const terms = Int32Array.from(bits.flatMap((bit, power) => (bit === '1' ? power : [])));
  let words: Uint32Array = new Uint32Array(624);
  words[0] = 2;
  for (let i = 0; i < 128; i++) words = squared(words, terms);
  return words;
});
