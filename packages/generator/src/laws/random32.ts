// Uniform in [0, 1) in single precision, from the top of a 32-bit word.

import type { Law, Variate } from '@samestream/core/internal';
import { type Kernel, lazyModule, runKernelOnHalves } from '@samestream/runtime/internal';
import { FLOAT32_WASM } from '../wasm.generated.js';

const load = /* @__PURE__ */ lazyModule<{ uniforms: Kernel }>(FLOAT32_WASM);

export function topBits(bits: number): Variate {
  const unit = 1 / (1 << bits);
  const sampler: Variate = {
    draw: (source) => (source.int32() >>> (32 - bits)) * unit,
    fill({ source, count }, x) {
      const wasm = load();
      for (let done = 0; done < count; done++) {
        if (wasm) done = runKernelOnHalves(wasm.uniforms, source, done, count, x.byteOffset, bits);
        if (done < count) x[done] = sampler.draw(source);
      }
      return true;
    },
  };
  return sampler;
}

export const random32: Law<unknown, Variate> = { parameters: [], build: () => topBits(24) };
