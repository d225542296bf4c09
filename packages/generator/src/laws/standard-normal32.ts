// Single-precision normals from a ziggurat. From the low end, a word gives 8 bits of layer, a sign and the magnitude.
import type { Law, Sampler } from '@samestream/core/internal';
import { exp } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { heightInWedge32, normal32Layers, withCores } from '../algorithms/float32.js';
import type { TailLog } from '../algorithms/ziggurat.js';
import { NORMAL32_LAYERS } from '../algorithms/ziggurat-layout.js';
import { NORMAL_EDGE_INVERSE } from './standard-normal.js';

const f32 = Math.fround;

export const standardNormal32: Law<
  { random32: Sampler; tailLog32: TailLog; heightInWedge?: typeof heightInWedge32 },
  Sampler<[]>
> = {
  parameters: [],
  build({ random32, tailLog32, heightInWedge = heightInWedge32 }) {
    const { edge, limits, widths, heights } = normal32Layers();
    function tail(source: Source): number {
      for (;;) {
        const excess = f32(-f32(NORMAL_EDGE_INVERSE) * tailLog32(random32.draw(source)));
        if (-2 * tailLog32(random32.draw(source)) > f32(excess * excess)) return f32(edge + excess);
      }
    }
    return withCores('normals', NORMAL32_LAYERS, normal32Layers(), {
      draw(source) {
        for (;;) {
          const word = source.int32();
          const layer = word & 255;
          const x = f32((word >>> 9) * widths[layer]) * (1 - ((word >> 7) & 2));
          if (word >>> 9 < limits[layer]) return x;
          if (layer === 0) return tail(source) * (1 - ((word >> 16) & 2));
          if (heightInWedge(random32.draw(source), heights, layer) < exp(-0.5 * x * x)) return x;
        }
      },
    });
  },
};
