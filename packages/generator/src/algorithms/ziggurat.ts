// What the normals and exponentials share, by the method of Marsaglia and Tsang, "The ziggurat method for generating random variables"
// (2000). A trial takes 64 bits. About one in fifty falls outside its layer's core and takes a uniform as well.

import { log1p } from '@samestream/math/internal';
import { type Kernel, lazyModule, type Source, TABLES } from '@samestream/runtime/internal';
import { ZIGGURAT_WASM } from '../wasm.generated.js';
import { HEIGHTS, LIMITS, WIDTHS } from './ziggurat-layout.js';
import type { Layers } from './ziggurat-tables.js';

/** log(1 − u). Streams differ in how they evaluate it. */
export type TailLog = (u: number) => number;

export function tailLog(): TailLog {
  return (u) => log1p(-u);
}

export function heightInWedge(source: Source, heights: Float64Array, layer: number): number {
  return (heights[layer - 1] - heights[layer]) * source.double() + heights[layer];
}

export function writeLayers(buffer: ArrayBuffer, start: number, { limits, widths, heights }: Layers): void {
  const row = (offset: number): Float64Array => new Float64Array(buffer, TABLES + start + offset, 256);
  row(LIMITS).set(limits);
  row(WIDTHS).set(widths);
  row(HEIGHTS).set(heights);
}

/** The kernel of one ziggurat, whose layers go at `start`. */
export function zigguratModule(
  start: number,
  layers: () => Layers,
): () => { normals: Kernel; exponentials: Kernel } | undefined {
  return lazyModule(ZIGGURAT_WASM, { prepare: (buffer) => writeLayers(buffer, start, layers()) });
}
