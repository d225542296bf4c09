// Bounds that are arrays, and so differ from value to value.
import {
  BLOCK,
  broadcast,
  countOf,
  isData,
  isNdArray,
  readTensor,
  type Shape,
  type TypedArray,
  typeName,
  Walker,
  type Whole,
} from '@samestream/runtime/internal';
import { readValues, type Values } from '../call/parameters.js';
import { BOUND } from '../call/rules.js';
import type { LoadBounds } from './bounded-fill.js';

export type Bound = Values<TypedArray | Whole[]>;

/** A typed array of safe integers is used where it lies, unless the call may write there. */
export function readBound(method: string, name: string, value: unknown, hasOut: boolean): Bound {
  const wrapped = isNdArray(value);
  if (!hasOut && holdsSafeIntegers(wrapped ? value.data : value)) {
    const { data, shape } = readTensor(method, name, value);
    return { data: data as TypedArray, shape, wrapped };
  }
  return readValues(method, name, BOUND, value);
}

function holdsSafeIntegers(data: unknown): boolean {
  const kind = isData(data) ? typeName(data) : undefined;
  if (kind !== 'Float64Array') return /^(Int|Uint)/.test(kind ?? '');
  const values = data as Float64Array;
  for (let i = 0; i < values.length; i++) {
    if (Math.trunc(values[i]) !== values[i] || Math.abs(values[i]) > Number.MAX_SAFE_INTEGER) return false;
  }
  return true;
}

/**
 * The shape whose first elements the result is. Unlike NumPy's other methods, this one takes a size that is smaller
 * than its bounds.
 */
export function walkedShape(method: string, shapes: Shape[], requested: Shape | undefined): Shape {
  const shape = broadcast(method, ['low', 'high', 'size'], requested ? [...shapes, requested] : shapes);
  return requested && countOf(shape) < countOf(requested)
    ? broadcast(method, ['low', 'high'], shapes, requested)
    : shape;
}

/** Visits the bounds of the first `count` elements of a shape, in row-major order. */
export function eachPair(
  low: Bound,
  high: Bound,
  shape: Shape,
  count: number,
  visit: (low: Whole, high: Whole, index: number) => void,
): void {
  const [lows, highs] = [new Walker(low.shape, shape), new Walker(high.shape, shape)];
  for (let i = 0; i < count; i++) visit(low.data[lows.next()], high.data[highs.next()], i);
}

/** Gives the same bounds block by block, in order. Neither may hold a bigint. */
export function loader(low: Bound, high: Bound, shape: Shape): LoadBounds {
  const [loadLows, loadHighs] = [low, high].map((bound) => {
    const data = bound.data as Float64Array;
    const walker = new Walker(bound.shape, shape);
    return (column: Float64Array, start: number, count: number): void => {
      if (data.length === 1) column.fill(data[0], 0, count);
      else if (data.length === countOf(shape))
        column.set(data.length <= BLOCK ? data : data.subarray(start, start + count));
      else for (let i = 0; i < count; i++) column[i] = data[walker.next()];
    };
  });
  return (lows, highs, start, count) => {
    loadLows(lows, start, count);
    loadHighs(highs, start, count);
  };
}
