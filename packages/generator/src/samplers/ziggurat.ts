// Normals and exponentials by the method of Marsaglia and Tsang, "The ziggurat method for generating random variables"
// (2000). A trial takes 64 bits. About one in fifty falls outside its layer's core and takes a uniform as well.

import type { Standard } from '@samestream/core/internal';
import { exp } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { generatorKernels } from './kernels.js';
import { EXPONENTIAL, NORMAL } from './ziggurat-tables.js';

// Engines treat a local constant as a fixed address, which they do not do for an import.
const NORMAL_LIMIT = NORMAL.limits;
const NORMAL_WIDTH = NORMAL.widths;
const EXPONENTIAL_LIMIT = EXPONENTIAL.limits;
const EXPONENTIAL_WIDTH = EXPONENTIAL.widths;

export const NORMAL_EDGE_INVERSE = 0.2736612373297583;

/** log(1 − u). Streams differ in how they evaluate it. */
export type LogComplement = (u: number) => number;

function heightInWedge(source: Source, heights: Float64Array, layer: number): number {
  return (heights[layer - 1] - heights[layer]) * source.double() + heights[layer];
}

/**
 * The quick path without WebAssembly: fills `out` from `start` with normals, until a trial falls outside its layer's
 * core or the block ends. Gives the index reached.
 */
function fillCores(source: Source, out: Float64Array, start: number, shift: number, scale: number): number {
  const { words, narrow, end } = source;
  let { pos } = source;
  let i = start;
  for (; i < out.length && pos + 2 <= end; i++, pos += 2) {
    const low = words[pos + narrow];
    const magnitude = (words[pos + 1 - narrow] & 0x1fffffff) * 0x800000 + (low >>> 9);
    if (magnitude >= NORMAL_LIMIT[low & 255]) break;
    out[i] = shift + scale * (magnitude * NORMAL_WIDTH[low & 255] * (1 - ((low >> 7) & 2)));
  }
  source.pos = pos;
  return i;
}

/** From the low end, the word gives 8 bits of layer, a sign, and 52 bits of magnitude. */
export class ZigguratNormal implements Standard {
  constructor(private readonly tailLog: LogComplement) {}

  draw(source: Source): number {
    for (;;) {
      const at = source.pair();
      const low = source.low(at);
      const layer = low & 255;
      const magnitude = (source.high(at) & 0x1fffffff) * 0x800000 + (low >>> 9);
      const x = magnitude * NORMAL_WIDTH[layer] * (1 - ((low >> 7) & 2));
      if (magnitude < NORMAL_LIMIT[layer]) return x;
      // The tail takes its sign from a bit of the magnitude.
      if (layer === 0) return this.tail(source) * (1 - ((low >> 16) & 2));
      if (heightInWedge(source, NORMAL.heights, layer) < exp(-0.5 * x * x)) return x;
    }
  }

  fill(source: Source, out: Float64Array): true {
    this.fillScaled(source, out, -0, 1);
    return true;
  }

  fillScaled(source: Source, out: Float64Array, shift: number, scale: number): void {
    const kernels = generatorKernels(out.length);
    if (kernels) {
      kernels.fillScaled('normal', source, out, shift, scale, () => this.draw(source));
      return;
    }
    for (let i = 0; i < out.length; i = fillCores(source, out, i + 1, shift, scale)) {
      out[i] = shift + scale * this.draw(source);
    }
  }

  /** Marsaglia's method of 1964: two uniforms a trial. */
  private tail(source: Source): number {
    for (;;) {
      const excess = -NORMAL_EDGE_INVERSE * this.tailLog(source.double());
      if (-2 * this.tailLog(source.double()) > excess * excess) return NORMAL.edge + excess;
    }
  }
}

/** From the low end, the word gives 3 unused bits, 8 bits of layer, and 53 bits of magnitude. */
export class ZigguratExponential implements Standard {
  constructor(private readonly tailLog: LogComplement) {}

  draw(source: Source): number {
    for (;;) {
      const at = source.pair();
      const low = source.low(at);
      const layer = (low >> 3) & 255;
      const magnitude = (source.high(at) >>> 0) * 0x200000 + (low >>> 11);
      const x = magnitude * EXPONENTIAL_WIDTH[layer];
      if (magnitude < EXPONENTIAL_LIMIT[layer]) return x;
      if (layer === 0) return EXPONENTIAL.edge - this.tailLog(source.double());
      if (heightInWedge(source, EXPONENTIAL.heights, layer) < exp(-x)) return x;
    }
  }

  fill(source: Source, out: Float64Array): true {
    this.fillScaled(source, out, -0, 1);
    return true;
  }

  fillScaled(source: Source, out: Float64Array, shift: number, scale: number): void {
    const kernels = generatorKernels(out.length);
    if (kernels) kernels.fillScaled('exponential', source, out, shift, scale, () => this.draw(source));
    else for (let i = 0; i < out.length; i++) out[i] = shift + scale * this.draw(source);
  }
}
