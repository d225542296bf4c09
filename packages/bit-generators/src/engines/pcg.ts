// O'Neill, "PCG: a family of simple fast space-efficient statistically good algorithms for random number generation"
// (2014). The state is four limbs of a 128-bit congruential generator, then four of its increment.
import type { Engine } from '@samestream/runtime/internal';
import { PCG64_WASM, PCG64DXSM_WASM } from '../wasm.generated.js';
import { engine } from './engine.js';
import { carryOf, productHigh, readLimbs, writeLimbs } from './limbs.js';

export const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;
export const CHEAP_MULTIPLIER = 0xda942042e4dd58b5n;

/** state = state·multiplier + increment. */
function step(state: Int32Array, m0: number, m1: number, m2: number, m3: number): void {
  const { imul } = Math;
  const s0 = state[0];
  const s1 = state[1];
  const s2 = state[2];
  const u0 = s0 >>> 0;
  const u1 = s1 >>> 0;
  const next0 = (imul(s0, m0) + state[4]) | 0;
  const carry0 = carryOf(u0 * m0 + (state[4] >>> 0), next0);
  const next1 = (imul(s0, m1) + imul(s1, m0) + state[5] + (carry0 | 0)) | 0;
  const carry1 = carryOf(u0 * m1 + u1 * m0 + (state[5] >>> 0) + carry0, next1);
  const next2 = (imul(s0, m2) + imul(s1, m1) + imul(s2, m0) + state[6] + (carry1 | 0)) | 0;
  const carry2 = carryOf(u0 * m2 + u1 * m1 + (s2 >>> 0) * m0 + (state[6] >>> 0) + carry1, next2);
  state[3] = imul(s0, m3) + imul(s1, m2) + imul(s2, m1) + imul(state[3], m0) + state[7] + (carry2 | 0);
  state[2] = next2;
  state[1] = next1;
  state[0] = next0;
}

/** XSL-RR: steps, then rotates the exclusive or of the halves by the top six bits. */
export const pcg64: Engine = /* @__PURE__ */ engine(PCG64_WASM, 0, (state, words, count) => {
  // The step is written out, with the state in registers, because this is the default generator. Destructuring the
  // state would cost a type check on every use.
  const { imul } = Math;
  let s0 = state[0];
  let s1 = state[1];
  let s2 = state[2];
  let s3 = state[3];
  const inc0 = state[4];
  const inc1 = state[5];
  const inc2 = state[6];
  const inc3 = state[7];
  const m0 = 0x9fccf645 / 0x100000000;
  const m1 = 0x4385df64 / 0x100000000;
  const m2 = 0x1fc65da4 / 0x100000000;
  const bias0 = (inc0 >>> 0) / 0x100000000 + 0.25;
  const bias1 = (inc1 >>> 0) / 0x100000000 + 0.25;
  const bias2 = (inc2 >>> 0) / 0x100000000 + 0.25;
  for (let pos = 0; pos < count; pos += 2) {
    // A column in doubles, over 2^32, is its carry plus a fraction, to within 2^-16. The top bit of the exact limb
    // tells which half the fraction lies in, so with the quarter in `bias` truncation gives the exact carry.
    const u0 = s0 >>> 0;
    const u1 = s1 >>> 0;
    const column0 = u0 * m0 + bias0;
    const column1 = u0 * m1 + u1 * m0 + bias1 + column0 / 0x100000000;
    const column2 = u0 * m2 + u1 * m1 + (s2 >>> 0) * m0 + bias2 + column1 / 0x100000000;
    const next0 = (imul(s0, 0x9fccf645) + inc0) | 0;
    const carry0 = (column0 - 0.5 * (next0 >>> 31)) | 0;
    const next1 = (imul(s0, 0x4385df64) + imul(s1, 0x9fccf645) + inc1 + carry0) | 0;
    const carry1 = (column1 - 0.5 * (next1 >>> 31)) | 0;
    const next2 = (imul(s0, 0x1fc65da4) + imul(s1, 0x4385df64) + imul(s2, 0x9fccf645) + inc2 + carry1) | 0;
    const carry2 = (column2 - 0.5 * (next2 >>> 31)) | 0;
    s3 =
      (imul(s0, 0x2360ed05) + imul(s1, 0x1fc65da4) + imul(s2, 0x4385df64) + imul(s3, 0x9fccf645) + inc3 + carry2) | 0;
    s2 = next2;
    s1 = next1;
    s0 = next0;

    const low = s0 ^ s2;
    const high = s1 ^ s3;
    const turn = s3 >>> 26;
    // A turn of 32 or more exchanges the limbs; choosing the slots spares a branch that cannot be predicted.
    words[pos + (s3 >>> 31)] = (low >>> turn) | ((high << 1) << ~turn);
    words[pos + (~s3 >>> 31)] = (high >>> turn) | ((low << 1) << ~turn);
  }
  state[0] = s0;
  state[1] = s1;
  state[2] = s2;
  state[3] = s3;
});

/** DXSM: mixes the state, then steps with the 64-bit multiplier. */
export const pcg64dxsm: Engine = /* @__PURE__ */ engine(PCG64DXSM_WASM, 0, (state, words, count) => {
  for (let pos = 0; pos < count; pos += 2) {
    const folded = state[2] ^ state[3];
    const high = productHigh(folded, state[3], 0xe4dd58b5, 0xda942042);
    const low = Math.imul(folded, 0xe4dd58b5) ^ (high >>> 16);
    words[pos] = Math.imul(low, state[0] | 1);
    words[pos + 1] = productHigh(low, high, state[0] | 1, state[1]);
    step(state, 0xe4dd58b5, 0xda942042, 0, 0);
  }
});

/** Both variants are seeded with the 128-bit multiplier. Of each pair of 64-bit seed words, the first is the high. */
export function seedPcg(seed: Uint32Array): Int32Array {
  const wide = (start: number): bigint => (readLimbs(seed, start, 2) << 64n) | readLimbs(seed, start + 2, 2);
  const increment = 2n * wide(4) + 1n;
  const state = new Int32Array(8);
  writeLimbs(state, 0, 4, (wide(0) + increment) * MULTIPLIER + increment);
  writeLimbs(state, 4, 4, increment);
  return state;
}

/** Takes many steps by repeated squaring (Brown, "Random number generation with arbitrary strides", 1994). */
export function advancePcg(state: Int32Array, multiplier: bigint, delta: bigint): void {
  let value = readLimbs(state, 0, 4);
  let times = multiplier;
  let plus = readLimbs(state, 4, 4);
  for (let steps = BigInt.asUintN(128, delta); steps > 0n; steps >>= 1n) {
    if (steps & 1n) value = BigInt.asUintN(128, value * times + plus);
    plus = BigInt.asUintN(128, (times + 1n) * plus);
    times = BigInt.asUintN(128, times * times);
  }
  writeLimbs(state, 0, 4, value);
}
