// The single-precision samplers. They take 32 bits where the others take 64, and round after every operation.

import type { Sampler } from '@samestream/core/internal';
import { exp, expf, logf, powf } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { type LogComplement, NORMAL_EDGE_INVERSE } from './ziggurat.js';
import { EXPONENTIAL, type Layers, NORMAL } from './ziggurat-tables.js';

const f32 = Math.fround;

interface Parts {
  random32: Sampler;
  tailLog32: LogComplement;
  standardNormal32: Sampler;
  standardExponential32: Sampler;
}

export const random32: Sampler = { draw: (source) => (source.int32() >>> 8) / 0x1000000 };

/** The double-precision layers, for magnitudes that are shorter by a factor of `ratio`. */
function shortened({ limits, widths, heights }: Layers, ratio: number): Float32Array[] {
  const scaled = [limits.map((limit) => Math.round(limit / ratio)), widths.map((width) => width * ratio), heights];
  return scaled.map((table) => new Float32Array(table));
}

function heightInWedge(u: number, heights: Float32Array, layer: number): number {
  return f32(f32(f32(heights[layer - 1] - heights[layer]) * u) + heights[layer]);
}

export function standardNormal32({ random32, tailLog32 }: Parts): Sampler {
  const [limits, widths, heights] = shortened(NORMAL, 0x20000000);
  function tail(source: Source): number {
    for (;;) {
      const excess = f32(-f32(NORMAL_EDGE_INVERSE) * tailLog32(random32.draw(source)));
      if (-2 * tailLog32(random32.draw(source)) > f32(excess * excess)) return f32(f32(NORMAL.edge) + excess);
    }
  }
  return {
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
  };
}

export function standardExponential32({ random32, tailLog32 }: Parts): Sampler {
  const [limits, widths, heights] = shortened(EXPONENTIAL, 0x40000000);
  // NumPy rounded these four the other way.
  widths[226] = 4.4002547383570345e-7;
  heights[128] = 0.18818119168281555;
  heights[154] = 0.1324453353881836;
  heights[171] = 0.10132299363613129;
  return {
    draw(source) {
      for (;;) {
        const word = source.int32();
        const layer = (word >> 1) & 255;
        const x = f32((word >>> 9) * widths[layer]);
        if (word >>> 9 < limits[layer]) return x;
        if (layer === 0) return f32(f32(EXPONENTIAL.edge) - tailLog32(random32.draw(source)));
        if (heightInWedge(random32.draw(source), heights, layer) < expf(-x)) return x;
      }
    },
  };
}

/** The methods of the double-precision gamma. The shape is rounded first. */
export function standardGamma32({
  random32,
  standardNormal32,
  standardExponential32,
}: Parts): Sampler<[shape: number]> {
  function small(source: Source, shape: number): number {
    const head = f32(1 - shape);
    for (;;) {
      const u = random32.draw(source);
      const allowance = standardExponential32.draw(source);
      const excess = u <= head ? 0 : -logf(f32((1 - u) / shape));
      const x = powf(u <= head ? u : f32(head + f32(shape * excess)), f32(1 / shape));
      if (x <= f32(allowance + excess)) return x;
    }
  }
  function large(source: Source, shape: number): number {
    const centre = f32(shape - f32(1 / 3));
    const spread = f32(1 / f32(Math.sqrt(f32(9 * centre))));
    for (;;) {
      const z = standardNormal32.draw(source);
      const root = f32(1 + f32(spread * z));
      if (root <= 0) continue;
      const cube = f32(f32(root * root) * root);
      const square = f32(z * z);
      const u = random32.draw(source);
      if (
        u < f32(1 - f32(f32(f32(0.0331) * square) * square)) ||
        logf(u) < f32(f32(0.5 * z * z) + f32(centre * f32(f32(1 - cube) + logf(cube))))
      ) {
        return f32(centre * cube);
      }
    }
  }
  return {
    draw(source, given) {
      const shape = f32(given);
      if (!(shape <= 1)) return large(source, shape);
      if (shape === 1) return standardExponential32.draw(source);
      return shape === 0 ? 0 : small(source, shape);
    },
  };
}
