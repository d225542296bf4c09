// What the single-precision samplers share. They take 32 bits where the others take 64, and round after every operation.

import { drawByKernel, type Sampler } from '@samestream/core/internal';
import { log1pf } from '@samestream/math/internal';
import { type Kernel, lazyModule, once, runKernelOnHalves } from '@samestream/runtime/internal';
import { FLOAT32_WASM } from '../wasm.generated.js';
import { type TailLog, writeLayers } from './ziggurat.js';
import { exponentialLayers, type Layers, normalLayers } from './ziggurat-tables.js';

/** The double-precision layers, for magnitudes that are shorter by a factor of `ratio`. */
function shortened({ edge, limits, widths, heights }: Layers, ratio: number): Layers {
  return {
    edge: Math.fround(edge),
    limits: limits.map((limit) => Math.round(limit / ratio)),
    widths: widths.map((width) => Math.fround(width * ratio)),
    heights: heights.map(Math.fround),
  };
}

export const normal32Layers: () => Layers = /* @__PURE__ */ once(() => shortened(normalLayers(), 0x20000000));

export const exponential32Layers: () => Layers = /* @__PURE__ */ once(() => {
  const layers = shortened(exponentialLayers(), 0x40000000);
  // NumPy rounded these four the other way.
  layers.widths[226] = 4.4002547383570345e-7;
  layers.heights[128] = 0.18818119168281555;
  layers.heights[154] = 0.1324453353881836;
  layers.heights[171] = 0.10132299363613129;
  return layers;
});

export function heightInWedge32(u: number, heights: Float64Array, layer: number): number {
  const f32 = Math.fround;
  return f32(f32(f32(heights[layer - 1] - heights[layer]) * u) + heights[layer]);
}

export function tailLog32(): TailLog {
  return (u) => log1pf(-u);
}

/** Adds a bulk form to a ziggurat, whose layers go at `start`. */
export function withCores(name: 'normals' | 'exponentials', start: number, layers: Layers, sampler: Sampler): Sampler {
  const load = lazyModule<Record<typeof name, Kernel>>(FLOAT32_WASM, {
    prepare: (buffer) => writeLayers(buffer, start, layers),
  });
  return {
    draw: sampler.draw,
    fill({ source, count }, x) {
      const wasm = load();
      if (wasm) return drawByKernel(wasm[name], source, x, count, sampler, runKernelOnHalves);
      for (let i = 0; i < count; i++) x[i] = sampler.draw(source);
      return true;
    },
  };
}
