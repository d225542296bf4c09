// Uniform in [0, 1) in single precision, from the top of a 32-bit word.

import { type Law, type Uniform, uniformKernels } from '@samestream/core/internal';
import { runKernelOnHalves } from '@samestream/runtime/internal';

export function topBits(bits: number): Uniform {
  const unit = 1 / (1 << bits);
  const sampler: Uniform = {
    draw: (source) => (source.int32() >>> (32 - bits)) * unit,
    fill({ source, count }, x) {
      const wasm = uniformKernels();
      for (let done = 0; done < count; done++) {
        if (wasm) done = runKernelOnHalves(wasm.singles, source, done, count, x.byteOffset, bits);
        if (done < count) x[done] = sampler.draw(source);
      }
      return true;
    },
  };
  return sampler;
}

export const random32: Law<unknown, Uniform> = { parameters: [], build: () => topBits(24) };
