// The things that are picked or shuffled. A plain array is a list of items, whatever they are, and is opened further
// only when an axis or an NdArray result asks for that.
import {
  allocateLike,
  checkedCount,
  checkPlain,
  countOf,
  type Data,
  invalid,
  isNdArray,
  NdArray,
  nest,
  readAxis,
  readTensor,
  type Shape,
  type Tensor,
  type TypedArray,
} from '@samestream/runtime/internal';
import { type Cells, cellsOf, FEW } from './cells.js';

export interface Items extends Tensor {
  readonly axis: number;
  /** Whether they came as an NdArray. */
  readonly wrapped: boolean;
}

export function readItems(method: string, name: string, value: unknown, axis: unknown = 0, open = false): Items {
  const { data, shape } = readTensor(method, name, value, open || axis !== 0 ? undefined : 1);
  if (shape.length === 0) throw invalid('ERR_SHAPE', method, name, 'have at least one dimension', value);
  return { data, shape, axis: readAxis(method, axis, shape.length), wrapped: isNdArray(value) };
}

/** The shape of the items with `picks` in place of their axis. */
export function takenShape(method: string, { shape, axis }: Items, picks: Shape): Shape {
  const taken = [...shape.slice(0, axis), ...picks, ...shape.slice(axis + 1)];
  checkedCount(method, taken);
  return taken;
}

/** Storage for what {@link inFormOf} will be given. */
export function allocateInFormOf(method: string, items: Items, shape: Shape): Data {
  if (!items.wrapped && shape.length > 1) checkPlain(method, shape);
  return allocateLike(method, items.data, shape);
}

/** Copies the items at the given positions. Plain and typed arrays share no loop, to keep each quick. */
export function take(items: Items, positions: Float64Array, out: Data): void {
  const { data, shape } = items;
  if (shape.length > 1) takeSlices(items, positions, out);
  else if (Array.isArray(data)) for (let i = 0; i < out.length; i++) out[i] = data[positions[i] | 0];
  else if (out.length <= FEW) for (let i = 0; i < out.length; i++) out[i] = data[positions[i] | 0];
  else takeSlices(items, positions, out);
}

/** Copies the slices at the given positions along the axis. */
export function takeSlices({ data, shape, axis }: Items, positions: Float64Array, out: Data): void {
  const inner = countOf(shape, axis + 1);
  if (Array.isArray(data)) {
    for (let base = 0, next = 0; next < out.length; base += shape[axis] * inner) {
      for (let i = 0; i < positions.length; i++) {
        for (let at = base + (positions[i] | 0) * inner, end = next + inner; next < end; ) out[next++] = data[at++];
      }
    }
  } else if (out.length > 0) {
    const to = cellsOf(out as TypedArray);
    takeCells(cellsOf(data), positions, to, shape[axis], inner * (to.length / out.length));
  }
}

/** Each slice is `width` cells, and the axis has `length` slices. */
function takeCells(from: Cells, positions: Float64Array, to: Cells, length: number, width: number): void {
  const count = positions.length;
  for (let base = 0, next = 0; next < to.length; base += length * width, next += count * width) {
    if (width === 1) for (let i = 0; i < count; i++) to[next + i] = from[base + (positions[i] | 0)];
    else {
      for (let i = 0; i < count; i++) {
        const start = base + (positions[i] | 0) * width;
        if (width >= 48) to.set(from.subarray(start, start + width), next + i * width);
        else for (let j = 0; j < width; j++) to[next + i * width + j] = from[start + j];
      }
    }
  }
}

/** Copies all elements to storage of the same kind. */
export function copyInto(out: Data, data: Data): Data {
  if (Array.isArray(out)) for (let i = 0; i < out.length; i++) out[i] = data[i];
  else out.set(data as never);
  return out;
}

/** A result in the form of the items that it came from. */
export function inFormOf(items: Items, data: Data, shape: Shape): unknown {
  if (items.wrapped) return new NdArray(data, shape);
  return shape.length > 1 ? nest(data, shape) : data;
}
