// Bounded integers by multiplication, after Lemire, "Fast random integer generation in an interval" (2019). The high
// half of word·count is the value; a word is rejected if the low half is below 2^bits modulo the count.
import { type Bounded, rawWord } from '@samestream/core/internal';
import { lazyModule } from '@samestream/runtime/internal';
import { LEMIRE_STEADY_WASM, LEMIRE_WASM } from '../wasm.generated.js';

const steps: Omit<Bounded, 'kernels'> = {
  word(source, span) {
    const count = span + 1;
    for (;;) {
      const word = source.int32();
      const low = Math.imul(word, count) >>> 0;
      if (low < count && low < 0x100000000 % count) continue;
      if (count <= 0x8000) return (Math.imul(word >>> 16, count) + (Math.imul(word & 0xffff, count) >> 16)) >> 16;
      // The product is rounded, but by far less than the half that is added.
      return (((word >>> 0) * count - low) / 0x100000000 + 0.5) >>> 0;
    }
  },
  fullWord: rawWord,
  wide(source, span) {
    const count = span + 1n;
    for (;;) {
      const product = source.uint64() * count;
      const low = BigInt.asUintN(64, product);
      if (low >= count || low >= 0x10000000000000000n % count) return product >> 64n;
    }
  },
  chunk(chunks, span) {
    const count = span + 1;
    for (;;) {
      const product = Math.imul(chunks.next(), count);
      const low = product & chunks.max;
      if (low >= count || low >= (chunks.max + 1) % count) return product >>> chunks.bits;
    }
  },
};

function withKernels(code: string): Bounded {
  return { ...steps, kernels: lazyModule(code) };
}

export const lemire: Bounded = /* @__PURE__ */ withKernels(LEMIRE_WASM);

/** The same numbers from less code: arrays of bounds have no kernels. */
export const smallLemire: Bounded = /* @__PURE__ */ withKernels(LEMIRE_STEADY_WASM);
