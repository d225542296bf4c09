// Bounded integers by rejection: keep as many low bits as the span has, and try again if the value is too large.
import { lazyModule, type Source } from '@samestream/runtime/internal';
import { MASKED_WASM } from '../wasm.generated.js';
import { type Bounded, rawWord } from './bounded.js';

export function maskedWord(source: Source, span: number): number {
  const mask = -1 >>> Math.clz32(span);
  for (;;) {
    const value = (source.int32() & mask) >>> 0;
    if (value <= span) return value;
  }
}

function maskedWide(source: Source, span: bigint): bigint {
  const bits = 64 - Math.clz32(Number(span >> 32n));
  for (;;) {
    const value = BigInt.asUintN(bits, source.uint64());
    if (value <= span) return value;
  }
}

/** As much as `upTo` needs, so that a law which draws one at a time brings no kernels into a bundle. */
export const maskedSingly = { word: maskedWord, fullWord: rawWord, wide: maskedWide };

export const masked: Bounded = {
  word: maskedWord,
  fullWord: rawWord,
  wide: maskedWide,
  chunk(chunks, span) {
    const mask = -1 >>> Math.clz32(span);
    for (;;) {
      const value = chunks.next() & mask;
      if (value <= span) return value;
    }
  },
  kernels: /* @__PURE__ */ lazyModule(MASKED_WASM),
};
