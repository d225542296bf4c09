// The textbook root of the inverse Gaussian law. The root of NumPy 2.3.4 and later has nothing to fuse.
import { byTwoRoots, type InTurn, type Sampler } from '@samestream/core/internal';
import { LEGACY_FAULTS } from '@samestream/legacy/internal';
import type { Alternative } from '../changes/change.js';
import { fused, fusedArithmetic } from './arithmetic.js';

function smallerRoot(y: number, mean: number, scale: number): number {
  return fused(mean / (2 * scale), y - Math.sqrt(fused(4 * scale, y, y * y)), mean);
}

function smallerRoots(y: Float64Array, mean: Float64Array, scale: Float64Array, count: number): void {
  const wasm = fusedArithmetic();
  if (wasm) wasm.smallerRoots(count, y.byteOffset, mean.byteOffset, scale.byteOffset);
  else for (let i = 0; i < count; i++) y[i] = smallerRoot(y[i], mean[i], scale[i]);
}

export function fusedWald(table: { standardNormal: Sampler; inTurn: InTurn }): Sampler<[mean: number, scale: number]> {
  return byTwoRoots(table, { of: smallerRoot, ofAll: smallerRoots });
}

export const fusedTextbookWald: Alternative = {
  generator: { wald: (table) => LEGACY_FAULTS.wald(table, fusedWald(table)) },
};
