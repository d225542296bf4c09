// The things that are picked or shuffled. A plain array is a list of items, whatever they are, and is opened further
// only when an axis or an NdArray result asks for that.
import {
  checkedCount,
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
} from '@samestream/runtime/internal';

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

/** Copies the slices at the given positions along the axis. */
export function take({ data, shape, axis }: Items, positions: Float64Array, out: Data): Data {
  const inner = countOf(shape.slice(axis + 1));
  const stride = shape[axis] * inner;
  for (let base = 0, next = 0; next < out.length; base += stride) {
    for (let i = 0; i < positions.length; i++) {
      const start = base + (positions[i] | 0) * inner;
      for (let j = 0; j < inner; j++) out[next++] = data[start + j];
    }
  }
  return out;
}

/** A result in the form of the items that it came from. */
export function inFormOf(items: Items, data: Data, shape: Shape): unknown {
  if (items.wrapped) return new NdArray(data, shape);
  return shape.length > 1 ? nest(data, shape) : data;
}
