// Single-precision exponentials from a ziggurat. From the low end, a word gives an unused bit, 8 bits of layer and the
// magnitude.

import type { Law, Sampler } from '@samestream/core/internal';
import { expf } from '@samestream/math/internal';
import { exponential32Layers, heightInWedge32, withCores } from '../algorithms/float32.js';
import type { TailLog } from '../algorithms/ziggurat.js';
import { EXPONENTIAL32_LAYERS } from '../algorithms/ziggurat-layout.js';

const f32 = Math.fround;

export const standardExponential32: Law<
  { random32: Sampler; tailLog32: TailLog; heightInWedge?: typeof heightInWedge32 },
  Sampler<[]>
> = {
  parameters: [],
  build({ random32, tailLog32, heightInWedge = heightInWedge32 }) {
    const { edge, limits, widths, heights } = exponential32Layers();
    return withCores('exponentials', EXPONENTIAL32_LAYERS, exponential32Layers(), {
      draw(source) {
        for (;;) {
          const word = source.int32();
          const layer = (word >> 1) & 255;
          const x = f32((word >>> 9) * widths[layer]);
          if (word >>> 9 < limits[layer]) return x;
          if (layer === 0) return f32(edge - tailLog32(random32.draw(source)));
          if (heightInWedge(random32.draw(source), heights, layer) < expf(-x)) return x;
        }
      },
    });
  },
};
