import { type InTurn, inTurnBy, inTurnModule, type Sampler } from '@samestream/core/internal';
import { log } from '@samestream/math/internal';
import { IN_TURN_WASM } from '../wasm.generated.js';
import { writeLayers } from './ziggurat.js';
import { EXPONENTIAL_LAYERS, NORMAL_LAYERS } from './ziggurat-layout.js';
import { exponentialLayers, normalLayers } from './ziggurat-tables.js';

export function writeBothZiggurats(buffer: ArrayBuffer): void {
  writeLayers(buffer, NORMAL_LAYERS, normalLayers());
  writeLayers(buffer, EXPONENTIAL_LAYERS, exponentialLayers());
}

const load = /* @__PURE__ */ inTurnModule(IN_TURN_WASM, () => log, writeBothZiggurats);

/** Interleaved variates from the ziggurats. */
export function inTurn(parts: { standardNormal: Sampler; standardExponential: Sampler }): InTurn {
  return inTurnBy(load, parts);
}
