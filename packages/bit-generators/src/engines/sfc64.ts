// Chris Doty-Humphrey's Small Fast Chaotic generator, from PractRand. The state is a, b, c and a counter.
import type { Engine } from '@samestream/runtime/internal';
import { SFC64_WASM } from '../wasm.generated.js';
import { engine } from './engine.js';
import { overflow } from './limbs.js';

function addInto(limbs: Int32Array, at: number, a0: number, a1: number, b0: number, b1: number): void {
  limbs[at] = a0 + b0;
  limbs[at + 1] = a1 + b1 + overflow(a0, b0);
}

export const sfc64: Engine = /* @__PURE__ */ engine(SFC64_WASM, 0, (state, words, count) => {
  for (let pos = 0; pos < count; pos += 2) {
    const b0 = state[2];
    const b1 = state[3];
    const c0 = state[4];
    const c1 = state[5];
    addInto(words, pos, state[0], state[1], b0, b1);
    addInto(words, pos, words[pos], words[pos + 1], state[6], state[7]);
    addInto(state, 6, state[6], state[7], 1, 0);
    state[0] = b0 ^ ((b0 >>> 11) | (b1 << 21));
    state[1] = b1 ^ (b1 >>> 11);
    addInto(state, 2, c0, c1, c0 << 3, (c1 << 3) | (c0 >>> 29));
    addInto(state, 4, (c0 << 24) | (c1 >>> 8), (c1 << 24) | (c0 >>> 8), words[pos], words[pos + 1]);
  }
});

/** Twelve outputs are thrown away to mix the seed. */
export function seedSfc64(seed: Uint32Array): Int32Array {
  const state = Int32Array.of(...seed, 1, 0);
  sfc64.fill(state, new Int32Array(24), 24);
  return state;
}
