// Standard exponentials from a ziggurat.
import { type Block, drawByKernel, type Law, type Variate } from '@samestream/core/internal';
import { exp } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { heightInWedge, type TailLog, zigguratModule } from '../algorithms/ziggurat.js';
import { EXPONENTIAL_LAYERS } from '../algorithms/ziggurat-layout.js';
import { exponentialLayers } from '../algorithms/ziggurat-tables.js';

// Engines treat a module's own constant as a fixed address, so the layers are copied here on first use.
const LIMIT = /* @__PURE__ */ new Float64Array(256);
const WIDTH = /* @__PURE__ */ new Float64Array(256);

const load = /* @__PURE__ */ zigguratModule(EXPONENTIAL_LAYERS, exponentialLayers);

/** From the low end, the word gives 3 unused bits, 8 bits of layer, and 53 bits of magnitude. */
class ZigguratExponential implements Variate {
  private readonly layers = exponentialLayers();

  constructor(private readonly tailLog: TailLog) {
    LIMIT.set(this.layers.limits);
    WIDTH.set(this.layers.widths);
  }

  draw(source: Source): number {
    for (;;) {
      const at = source.pair();
      const low = source.low(at);
      const layer = (low >> 3) & 255;
      const magnitude = ((source.high(at) >>> 0) + (low >>> 11) / 0x200000) * 0x200000;
      const x = magnitude * WIDTH[layer];
      if (magnitude < LIMIT[layer]) return x;
      if (layer === 0) return this.layers.edge - this.tailLog(source.double());
      if (heightInWedge(source, this.layers.heights, layer) < exp(-x)) return x;
    }
  }

  fill({ source, count }: Block, x: Float64Array): true {
    const wasm = load();
    if (wasm) return drawByKernel(wasm.exponentials, source, x, count, this);
    for (let i = 0; i < count; i++) x[i] = this.draw(source);
    return true;
  }
}

export const standardExponential: Law<{ tailLog: TailLog }, Variate> = {
  parameters: [],
  build: ({ tailLog }) => new ZigguratExponential(tailLog),
};
