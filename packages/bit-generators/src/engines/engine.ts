import { BLOCK_WORDS, type Engine, lazyWasm } from '@samestream/core/internal';
import { WASM } from '../wasm.generated.js';

type Twin = 'pcg64' | 'pcg64dxsm' | 'sfc64' | 'philox' | 'mt19937';

interface Exports extends Record<Twin, (count: number) => void> {
  memory: WebAssembly.Memory;
  STATE: WebAssembly.Global;
  WORDS: WebAssembly.Global;
}

const load = /* @__PURE__ */ lazyWasm(WASM, (exports: Exports) => ({
  exports,
  state: new Int32Array(exports.memory.buffer, exports.STATE.value, 625),
  words: new Int32Array(exports.memory.buffer, exports.WORDS.value, BLOCK_WORDS),
}));

/** Below this many words, copying the state in and out costs more than WebAssembly saves. */
const WORTHWHILE = 32;

/** An engine that runs in WebAssembly where it can, and otherwise through `plain`. */
export function engine(twin: Twin, narrow: 0 | 1, plain: Engine['fill']): Engine {
  return {
    narrow,
    fill(state, words, count) {
      const wasm = count < WORTHWHILE ? undefined : load();
      if (!wasm) return plain(state, words, count);
      wasm.state.set(state);
      wasm.exports[twin](count);
      if (state.length === wasm.state.length) state.set(wasm.state);
      else for (let i = 0; i < state.length; i++) state[i] = wasm.state[i];
      words.set(count === BLOCK_WORDS ? wasm.words : wasm.words.subarray(0, count));
    },
  };
}
