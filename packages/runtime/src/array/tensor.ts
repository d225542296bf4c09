// Reads the arrays that users pass into one form: flat data and a shape.
import { invalid } from '../errors.js';
import { allocateLike } from './allocate.js';
import { type Data, isData, type TypedArray, withoutSubclass } from './data.js';
import { isNdArray } from './ndarray.js';
import { countOf, MAX_DIMENSIONS, MAX_ELEMENTS, readShape, type Shape } from './shape.js';

export interface Tensor<D = Data> {
  readonly data: D;
  readonly shape: Shape;
}

/**
 * An array, typed array or NdArray. Nested arrays are opened as deep as they are rectangular, up to `depth` axes.
 * Reading the shape or typed data of the result runs no code of the user's. Plain data may be the user's own Proxy.
 */
export function readTensor(method: string, name: string, value: unknown, depth = MAX_DIMENSIONS): Tensor {
  const tensor = !isData(value) && isNdArray(value) ? unwrap(method, name, value) : open(method, name, value, depth);
  if (tensor.data.length <= MAX_ELEMENTS) return tensor;
  throw invalid('ERR_TOO_LARGE', method, name, `have at most ${MAX_ELEMENTS} elements`, tensor.data.length);
}

/** What the arrays of other libraries have, besides data and a shape, to say where each element lies. */
interface Layout {
  readonly stride?: unknown;
  readonly strides?: unknown;
  readonly fortranOrder?: unknown;
}

function unwrap(method: string, name: string, value: Tensor & Layout): Tensor {
  const data = withoutSubclass(value.data);
  const shape = readShape(method, `the shape of ${name}`, value.shape);
  if (countOf(shape) !== data.length) {
    throw invalid('ERR_SHAPE', method, `the shape of ${name}`, `give its ${data.length} elements`, shape);
  }
  if (data.length === 0 || isRowMajor(value, shape, (data as TypedArray).BYTES_PER_ELEMENT)) return { data, shape };
  throw invalid('ERR_SHAPE', method, name, 'have its data in row-major order (copy a transposed view first)', value);
}

/** Strides may count elements or bytes. */
function isRowMajor({ stride, strides = stride, fortranOrder }: Layout, shape: Shape, bytes: number): boolean {
  if (!isData(strides)) return !fortranOrder || shape.filter((length) => length > 1).length < 2;
  return [1, bytes].some((unit) =>
    shape.every((length, axis) => length === 1 || strides[axis] === unit * countOf(shape, axis + 1)),
  );
}

function open(method: string, name: string, value: unknown, depth: number): Tensor {
  if (!isData(value))
    throw invalid('ERR_INVALID_TYPE', method, name, 'be an array, a typed array or an NdArray', value);
  if (depth > 1 && isBottomless(value)) {
    throw invalid('ERR_TOO_LARGE', method, name, `have at most ${MAX_DIMENSIONS} dimensions`, value);
  }
  let data = withoutSubclass(value);
  const shape = [data.length];
  while (shape.length < depth && Array.isArray(data) && areRows(data)) {
    const width: number = data[0].length;
    shape.push(width);
    const opened = allocateLike(method, data, shape) as unknown[];
    for (let next = 0, i = 0; next < opened.length; i++) {
      const row = data[i];
      for (let j = 0; j < width; j++) opened[next++] = row[j];
    }
    data = opened;
  }
  return { data, shape };
}

/** Also true of an array that contains itself. */
function isBottomless(value: unknown, depth = 0): boolean {
  return Array.isArray(value) && (depth === MAX_DIMENSIONS || isBottomless(value[0], depth + 1));
}

function areRows(items: unknown[]): items is Data[] {
  const first = items[0];
  if (!isData(first)) return false;
  for (const item of items) if (!isData(item) || item.length !== first.length) return false;
  return true;
}

/** Puts flat data back into the arrays that {@link readTensor} opened. */
export function writeTensor(target: unknown, { data, shape }: Tensor): void {
  let next = 0;
  const visit = (items: unknown[], depth: number): void => {
    for (let i = 0; i < items.length; i++) {
      if (depth > 1) visit(items[i] as unknown[], depth - 1);
      else items[i] = data[next++];
    }
  };
  const flat = isNdArray(target) ? target.data : (target as Data);
  if (Array.isArray(flat) || Array.isArray(data)) visit(flat as unknown[], flat === target ? shape.length : 1);
  else flat.set(data as never);
}
