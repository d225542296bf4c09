import { type Engine, lazyModule, memory, SPARE_WORDS, STATE, WORDS } from '@samestream/runtime/internal';

/** Below this many words, copying the state in and out costs more than WebAssembly saves. */
const WORTHWHILE = 32;

/** An engine that runs its WebAssembly twin where it can, and otherwise `plain`. */
export function engine(twin: string, narrow: 0 | 1, plain: Engine['fill']): Engine {
  const load = lazyModule<{ fill(words: number, count: number): void }>(twin);
  let sharedState: Int32Array | undefined;
  return {
    narrow,
    fill(state, words, count) {
      const wasm = count < WORTHWHILE ? undefined : load();
      if (!wasm) return plain(state, words, count);
      const shared = memory();
      sharedState ??= new Int32Array(shared.buffer, STATE, state.length);
      sharedState.set(state);
      wasm.fill(words === shared.words ? WORDS : SPARE_WORDS, count);
      state.set(sharedState);
      if (words !== shared.words) words.set(new Int32Array(shared.buffer, SPARE_WORDS, count));
    },
  };
}
