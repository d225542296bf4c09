import { type InTurn, inTurnBy, inTurnModule, type Sampler } from '@samestream/core/internal';
import { logForKernels } from '@samestream/math/internal';
import { runKernel, TABLES } from '@samestream/runtime/internal';
import { IN_TURN_WASM } from '../wasm.generated.js';
import { CARRY } from './carry-layout.js';

let cached: Float64Array;

export function findCarry(buffer: ArrayBuffer): void {
  cached = new Float64Array(buffer, TABLES + CARRY, 1);
}

const load = /* @__PURE__ */ inTurnModule(IN_TURN_WASM, logForKernels, findCarry);

/** Lends the cached normal to the kernel, and takes back what it leaves. */
export const runWithCarry: typeof runKernel = (kernel, source, done, count, first, width) => {
  const { carry } = source;
  cached[0] = carry.hasGauss ? carry.gauss : NaN;
  const reached = runKernel(kernel, source, done, count, first, width);
  const hasGauss = !Number.isNaN(cached[0]);
  if (hasGauss || carry.hasGauss) carry.gauss = hasGauss ? cached[0] : 0;
  carry.hasGauss = hasGauss;
  return reached;
};

/** Interleaved variates from the polar method and inversion. */
export function inTurn(parts: { standardNormal: Sampler; standardExponential: Sampler }): InTurn {
  return inTurnBy(load, parts, runWithCarry);
}
