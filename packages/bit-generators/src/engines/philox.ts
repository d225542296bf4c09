// Philox4x64-10 of Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (2011). The counter
// is stepped before each block of four words is made.
import type { Engine } from '@samestream/runtime/internal';
import { PHILOX_WASM } from '../wasm.generated.js';
import { engine } from './engine.js';
import { carryOf, overflow } from './limbs.js';

/** Where each part of the state starts, in limbs. `used` counts the words taken from the buffer. */
export const PHILOX = { counter: 0, key: 8, buffer: 12, used: 20, length: 21 } as const;

const products = /* @__PURE__ */ new Int32Array(8);

/** Writes the four limbs of a 128-bit product. */
function multiply(at: number, a0: number, a1: number, m0: number, m1: number): void {
  const { imul } = Math;
  products[at] = imul(a0, m0);
  const carry0 = carryOf((a0 >>> 0) * m0, products[at]);
  products[at + 1] = imul(a0, m1) + imul(a1, m0) + (carry0 | 0);
  const carry1 = carryOf((a0 >>> 0) * m1 + (a1 >>> 0) * m0 + carry0, products[at + 1]);
  products[at + 2] = imul(a1, m1) + (carry1 | 0);
  products[at + 3] = carryOf((a1 >>> 0) * m1 + carry1, products[at + 2]);
}

function nextBlock(state: Int32Array): void {
  for (let i = 0; i < 8; i++) {
    state[i]++;
    if (state[i] !== 0) break;
  }
  const block = PHILOX.buffer;
  for (let i = 0; i < 8; i++) state[block + i] = state[i];
  let key0 = state[PHILOX.key];
  let key1 = state[PHILOX.key + 1];
  let key2 = state[PHILOX.key + 2];
  let key3 = state[PHILOX.key + 3];
  for (let round = 0; round < 10; round++) {
    multiply(0, state[block + 4], state[block + 5], 0x95121157, 0xca5a8263);
    multiply(4, state[block], state[block + 1], 0xe14c6c93, 0xd2e7470e);
    mixHalf(state, 0, key0, key1);
    mixHalf(state, 4, key2, key3);
    key1 = (key1 + 0x9e3779b9 + overflow(key0, 0x7f4a7c15)) | 0;
    key0 = (key0 + 0x7f4a7c15) | 0;
    key3 = (key3 + 0xbb67ae85 + overflow(key2, 0x84caa73b)) | 0;
    key2 = (key2 + 0x84caa73b) | 0;
  }
}

/** Replaces two words of the block by the halves of a product, the high half mixed with the second word and the key. */
function mixHalf(state: Int32Array, half: number, keyLow: number, keyHigh: number): void {
  const at = PHILOX.buffer + half;
  state[at] = products[half + 2] ^ state[at + 2] ^ keyLow;
  state[at + 1] = products[half + 3] ^ state[at + 3] ^ keyHigh;
  state[at + 2] = products[half];
  state[at + 3] = products[half + 1];
}

export const philox: Engine = /* @__PURE__ */ engine(PHILOX_WASM, 0, (state, words, count) => {
  for (let pos = 0; pos < count; pos += 2) {
    if (state[PHILOX.used] === 4) {
      nextBlock(state);
      state[PHILOX.used] = 0;
    }
    const at = PHILOX.buffer + 2 * state[PHILOX.used]++;
    words[pos] = state[at];
    words[pos + 1] = state[at + 1];
  }
});
