// Matsumoto and Nishimura, "Mersenne Twister" (1998), with their seedings of 2002. The state is 624 key words, then
// the number of them that have been used.
import type { Engine } from '@samestream/runtime/internal';
import { MT19937_WASM } from '../wasm.generated.js';
import { engine } from './engine.js';

export const KEY_WORDS = 624;

export function renew(key: Int32Array, i: number): void {
  const joined = (key[i] & 0x80000000) | (key[i === 623 ? 0 : i + 1] & 0x7fffffff);
  key[i] = key[i < 227 ? i + 397 : i - 227] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
}

export const mt19937: Engine = /* @__PURE__ */ engine(MT19937_WASM, 1, (state, words, count) => {
  let used = state[624];
  for (let pos = 0; pos < count; pos++) {
    if (used === 624) {
      for (let i = 0; i < 624; i++) renew(state, i);
      used = 0;
    }
    let word = state[used++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    words[pos] = word ^ (word >>> 18);
  }
  state[624] = used;
});

/** From a SeedSequence. NumPy leaves the last word unused, so it is the first output. */
export function seedMt(seed: Uint32Array): Int32Array {
  const state = new Int32Array(KEY_WORDS + 1);
  state.set(seed);
  state[0] = 0x80000000;
  state[KEY_WORDS] = KEY_WORDS - 1;
  return state;
}

function spread(word: number, multiplier: number): number {
  return Math.imul(word ^ (word >>> 30), multiplier);
}

export function seedMtByInteger(seed: number): Int32Array {
  const state = new Int32Array(KEY_WORDS + 1);
  state[0] = seed;
  for (let i = 1; i < KEY_WORDS; i++) state[i] = spread(state[i - 1], 1812433253) + i;
  state[KEY_WORDS] = KEY_WORDS;
  return state;
}

export function seedMtByArray(seed: readonly number[]): Int32Array {
  const state = seedMtByInteger(19650218);
  let at = 1;
  const stir = (multiplier: number, addend: number): void => {
    state[at] = (state[at] ^ spread(state[at - 1], multiplier)) + addend;
    if (++at < KEY_WORDS) return;
    state[0] = state[KEY_WORDS - 1];
    at = 1;
  };
  for (let i = 0; i < Math.max(KEY_WORDS, seed.length); i++) stir(1664525, seed[i % seed.length] + (i % seed.length));
  for (let i = 1; i < KEY_WORDS; i++) stir(1566083941, -at);
  state[0] = 0x80000000;
  return state;
}
