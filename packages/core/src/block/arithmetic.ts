// Arithmetic on the first `count` values of columns. Each changes `x` in place.
import { ANSWER, lazyModule, memory } from '@samestream/runtime/internal';
import { ARITHMETIC_WASM } from '../wasm.generated.js';

type Operation = (count: number, x: number, ...operands: number[]) => void;

export const arithmetic =
  /* @__PURE__ */ lazyModule<
    Record<
      'shiftAndScale' | 'spread' | 'multiply' | 'divide' | 'scaleBy' | 'add' | 'replaceAbove' | 'root' | 'extremes',
      Operation
    >
  >(ARITHMETIC_WASM);

/** The least and the greatest value. The least is NaN if any value is. */
export function extremes(x: Float64Array, count: number): [least: number, greatest: number] {
  const wasm = count > 8 && arithmetic();
  if (wasm) {
    const { cells } = memory();
    wasm.extremes(count, x.byteOffset, ANSWER);
    return [cells[ANSWER / 8], cells[ANSWER / 8 + 1]];
  }
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    least = Math.min(least, x[i]);
    greatest = Math.max(greatest, x[i]);
  }
  return [least, greatest];
}

/** Whether every value lies in a closed interval. NaN does not. */
export function allWithin(x: Float64Array, min: number, max: number, count: number): boolean {
  const [least, greatest] = extremes(x, count);
  return least >= min && greatest <= max;
}

/** x = shift + scale·x. */
export function shiftAndScale(x: Float64Array, shift: Float64Array, scale: Float64Array, count: number): true {
  const wasm = arithmetic();
  if (wasm) wasm.shiftAndScale(count, x.byteOffset, shift.byteOffset, scale.byteOffset);
  else for (let i = 0; i < count; i++) x[i] = shift[i] + scale[i] * x[i];
  return true;
}

/** x = low + (high − low)·x. */
export function spreadBetween(x: Float64Array, low: Float64Array, high: Float64Array, count: number): true {
  const wasm = arithmetic();
  if (wasm) wasm.spread(count, x.byteOffset, low.byteOffset, high.byteOffset);
  else for (let i = 0; i < count; i++) x[i] = low[i] + (high[i] - low[i]) * x[i];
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

/** x += factor·y. */
export function addAll(x: Float64Array, y: Float64Array, count: number, factor = 1): Float64Array {
  const wasm = arithmetic();
  if (wasm) wasm.add(count, x.byteOffset, y.byteOffset, factor);
  else for (let i = 0; i < count; i++) x[i] += factor * y[i];
  return x;
}

/** x = tested ≤ limit ? x : y. */
export function replaceAbove(
  x: Float64Array,
  y: Float64Array,
  tested: Float64Array,
  limit: Float64Array,
  count: number,
): Float64Array {
  const wasm = arithmetic();
  if (wasm) wasm.replaceAbove(count, x.byteOffset, y.byteOffset, tested.byteOffset, limit.byteOffset);
  else for (let i = 0; i < count; i++) x[i] = either(tested[i] <= limit[i], x[i], y[i]);
  return x;
}

const BOTH = /* @__PURE__ */ new Float64Array(2);

/** `condition ? a : b` without a branch, for a condition that the processor cannot predict. */
export function either(condition: boolean, a: number, b: number): number {
  BOTH[0] = b;
  BOTH[1] = a;
  return BOTH[Number(condition)];
}

export function copyAll(x: Float64Array, y: Float64Array, count: number): true {
  setLinear(x, 1, y, count);
  return true;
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
