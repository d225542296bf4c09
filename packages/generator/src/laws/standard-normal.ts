// Standard normals from a ziggurat.
import { type Block, drawByKernel, type Law, type Variate } from '@samestream/core/internal';
import { exp } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { heightInWedge, type TailLog, zigguratModule } from '../algorithms/ziggurat.js';
import { NORMAL_LAYERS } from '../algorithms/ziggurat-layout.js';
import { normalLayers } from '../algorithms/ziggurat-tables.js';

export const NORMAL_EDGE_INVERSE = 0.2736612373297583;

// Engines treat a module's own constant as a fixed address, so the layers are copied here on first use.
const LIMIT = /* @__PURE__ */ new Float64Array(256);
const WIDTH = /* @__PURE__ */ new Float64Array(256);

const load = /* @__PURE__ */ zigguratModule(NORMAL_LAYERS, normalLayers);

function magnitudeOf(high: number, low: number): number {
  return ((high & 0x1fffffff) + (low >>> 9) / 0x800000) * 0x800000;
}

/**
 * The quick path without WebAssembly: fills `x` from `start` with normals, until a trial falls outside its layer's
 * core or the block ends. Gives the index reached.
 */
function fillCores(source: Source, x: Float64Array, start: number, count: number): number {
  const { words, narrow, end } = source;
  let { pos } = source;
  let i = start;
  for (; i < count && pos + 2 <= end; i++, pos += 2) {
    const low = words[pos + narrow];
    const magnitude = magnitudeOf(words[pos + 1 - narrow], low);
    if (magnitude >= LIMIT[low & 255]) break;
    x[i] = magnitude * WIDTH[low & 255] * (1 - ((low >> 7) & 2));
  }
  source.pos = pos;
  return i;
}

/** From the low end, the word gives 8 bits of layer, a sign, and 52 bits of magnitude. */
class ZigguratNormal implements Variate {
  private readonly layers = normalLayers();

  constructor(private readonly tailLog: TailLog) {
    LIMIT.set(this.layers.limits);
    WIDTH.set(this.layers.widths);
  }

  draw(source: Source): number {
    for (;;) {
      const at = source.pair();
      const low = source.low(at);
      const layer = low & 255;
      const magnitude = magnitudeOf(source.high(at), low);
      const x = magnitude * WIDTH[layer] * (1 - ((low >> 7) & 2));
      if (magnitude < LIMIT[layer]) return x;
      // The tail takes its sign from a bit of the magnitude.
      if (layer === 0) return this.tail(source) * (1 - ((low >> 16) & 2));
      if (heightInWedge(source, this.layers.heights, layer) < exp(-0.5 * x * x)) return x;
    }
  }

  fill({ source, count }: Block, x: Float64Array): true {
    const wasm = load();
    if (wasm) return drawByKernel(wasm.normals, source, x, count, this);
    for (let i = 0; i < count; i = fillCores(source, x, i + 1, count)) x[i] = this.draw(source);
    return true;
  }

  /** Marsaglia's method of 1964: two uniforms a trial. */
  private tail(source: Source): number {
    for (;;) {
      const excess = -NORMAL_EDGE_INVERSE * this.tailLog(source.double());
      if (-2 * this.tailLog(source.double()) > excess * excess) return this.layers.edge + excess;
    }
  }
}

export const standardNormal: Law<{ tailLog: TailLog }, Variate> = {
  parameters: [],
  build: ({ tailLog }) => new ZigguratNormal(tailLog),
};
