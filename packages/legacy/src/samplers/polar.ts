// Normals by the polar method of Marsaglia and Bray, "A convenient method for generating normal variables" (1964).
// A trial takes two uniforms and gives two normals: the second is returned, and the first is kept for next time.
import { commonKernels, type Standard } from '@samestream/core/internal';
import { log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';

export class PolarNormal implements Standard {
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

  fill(source: Source, out: Float64Array): true {
    this.fillScaled(source, out, -0, 1);
    return true;
  }

  fillScaled(source: Source, out: Float64Array, shift: number, scale: number): void {
    const kernels = commonKernels(out.length);
    if (kernels)
      kernels.fillScaled(
        'polar',
        source,
        out,
        shift,
        scale,
        () => this.draw(source),
        () => source.carry.hasGauss,
      );
    else for (let i = 0; i < out.length; i++) out[i] = shift + scale * this.draw(source);
  }
}
