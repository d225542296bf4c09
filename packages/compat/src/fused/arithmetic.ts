// The fused multiply-add, for one value and for columns.
import type { PolarKernels } from '@samestream/legacy/internal';
import { fma as wholeRangeFma } from '@samestream/math';
import { fma, sumError } from '@samestream/math/internal';
import { lazyModule } from '@samestream/runtime/internal';
import { ARITHMETIC_WASM } from '../wasm.generated.js';

type Operation = (count: number, x: number, first: number, second: number) => void;

type Operations = Record<'shiftAndScale' | 'smallerRoots', Operation> & PolarKernels;

export const fusedArithmetic = /* @__PURE__ */ lazyModule<Operations>(ARITHMETIC_WASM, {
  imports: () => ({ fma: fused }),
});

/** a·b + c rounded once, for all doubles. The quick form fails only if the product underflows or a step overflows. */
export function fused(a: number, b: number, c: number): number {
  const result = fma(a, b, c);
  if (Math.abs(a * b) > 1e-280 && Math.abs(result) < Infinity) return result;
  return c === 0 && a !== 0 && b !== 0 ? a * b : wholeRangeFma(a, b, c);
}

/** a·b + c for floats, rounded once to a float. Their product is exact in a double. */
export function fused32(a: number, b: number, c: number): number {
  const sum = a * b + c;
  const rounded = Math.fround(sum);
  // Rounding twice goes wrong only when the sum lies midway between two floats.
  const opposite = sum + (sum - rounded);
  return Math.fround(opposite) === opposite && sumError(a * b, c) * (sum - rounded) > 0 ? opposite : rounded;
}

/** x = shift + scale·x, rounded once. */
export function fuseAll(x: Float64Array, shift: Float64Array, scale: Float64Array, count: number): true {
  const wasm = fusedArithmetic();
  if (wasm) wasm.shiftAndScale(count, x.byteOffset, shift.byteOffset, scale.byteOffset);
  else for (let i = 0; i < count; i++) x[i] = fused(scale[i], x[i], shift[i]);
  return true;
}
