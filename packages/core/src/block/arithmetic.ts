// Arithmetic on the first `count` values of columns. Each changes `x` in place.
import { type Kernel, lazyModule } from '@samestream/runtime/internal';
import { ARITHMETIC_WASM } from '../wasm.generated.js';

type Operation = (count: number, x: number, ...operands: number[]) => void;

export const arithmetic = /* @__PURE__ */ lazyModule<
  { uniforms: Kernel; within(count: number, x: number, min: number, max: number): number } & Record<
    'shiftAndScale' | 'multiply' | 'divide' | 'scaleBy' | 'root',
    Operation
  >
>(ARITHMETIC_WASM);

/** Whether every value lies in a closed interval. NaN does not. */
export function allWithin(x: Float64Array, min: number, max: number, count: number): boolean {
  const wasm = count > 8 && arithmetic();
  if (wasm) return wasm.within(count, x.byteOffset, min, max) === 1;
  for (let i = 0; i < count; i++) if (!(x[i] >= min && x[i] <= max)) return false;
  return true;
}

/** x = shift + scale·x. */
export function shiftAndScale(x: Float64Array, shift: Float64Array, scale: Float64Array, count: number): true {
  const wasm = arithmetic();
  if (wasm) wasm.shiftAndScale(count, x.byteOffset, shift.byteOffset, scale.byteOffset);
  else for (let i = 0; i < count; i++) x[i] = shift[i] + scale[i] * x[i];
  return true;
}

export function multiplyAll(x: Float64Array, y: Float64Array, count: number): true {
  const wasm = arithmetic();
  if (wasm) wasm.multiply(count, x.byteOffset, y.byteOffset);
  else for (let i = 0; i < count; i++) x[i] *= y[i];
  return true;
}

export function divideAll(x: Float64Array, y: Float64Array, count: number): true {
  const wasm = arithmetic();
  if (wasm) wasm.divide(count, x.byteOffset, y.byteOffset);
  else for (let i = 0; i < count; i++) x[i] /= y[i];
  return true;
}

/** x = scale·y + shift. The default shift changes nothing, not even the sign of a zero. */
export function setLinear(x: Float64Array, scale: number, y: Float64Array, count: number, shift = -0): Float64Array {
  const wasm = arithmetic();
  if (wasm) wasm.scaleBy(count, x.byteOffset, y.byteOffset, shift, scale);
  else for (let i = 0; i < count; i++) x[i] = shift + scale * y[i];
  return x;
}

export function negateAll(x: Float64Array, count: number): true {
  setLinear(x, -1, x, count);
  return true;
}

/** x = 1 − x. */
export function complementAll(x: Float64Array, count: number): void {
  setLinear(x, -1, x, count, 1);
}

/** x = 1/y. */
export function setReciprocal(x: Float64Array, y: Float64Array, count: number): Float64Array {
  divideAll(x.fill(1, 0, count), y, count);
  return x;
}

export function sqrtAll(x: Float64Array, count: number): void {
  const wasm = arithmetic();
  if (wasm) wasm.root(count, x.byteOffset);
  else for (let i = 0; i < count; i++) x[i] = Math.sqrt(x[i]);
}
