// Normals by the polar method of Marsaglia and Bray, "A convenient method for generating normal variables" (1964).
// A trial takes two uniforms and gives two normals: the second is returned, and the first is kept for next time.
import type { Block, Law, Variate } from '@samestream/core/internal';
import { log } from '@samestream/math/internal';
import { lazyModule, type Source } from '@samestream/runtime/internal';
import { fillPolar, type PolarKernels } from '../algorithms/polar.js';
import { POLAR_WASM } from '../wasm.generated.js';

const kernels = /* @__PURE__ */ lazyModule<PolarKernels>(POLAR_WASM);

class PolarNormal implements Variate {
  draw(source: Source): number {
    const { carry } = source;
    if (carry.hasGauss) {
      const kept = carry.gauss;
      carry.hasGauss = false;
      carry.gauss = 0;
      return kept;
    }
    for (;;) {
      const x = 2 * source.double() - 1;
      const y = 2 * source.double() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const stretch = Math.sqrt((-2 * log(square)) / square);
      carry.gauss = stretch * x;
      carry.hasGauss = true;
      return stretch * y;
    }
  }

  fill(block: Block, x: Float64Array): true {
    return fillPolar(block, x, this, kernels());
  }
}

export const standardNormal: Law<unknown, Variate> = { parameters: [], build: () => new PolarNormal() };
