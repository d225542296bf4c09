// Reads the arrays that users pass into one form: flat data and a shape.
import { invalid } from '../errors.js';
import { type Data, isData, isNdArray } from './ndarray.js';
import { countOf, MAX_DIMENSIONS, MAX_ELEMENTS, type Shape } from './shape.js';

export interface Tensor<D = Data> {
  readonly data: D;
  readonly shape: Shape;
}

/** An array, typed array or NdArray. Nested arrays are opened as deep as they are rectangular, up to `depth` axes. */
export function readTensor(method: string, name: string, value: unknown, depth = MAX_DIMENSIONS): Tensor {
  if (isNdArray(value)) {
    if (countOf(value.shape) === value.data.length) return value;
    throw invalid('ERR_SHAPE', method, `the shape of ${name}`, `give its ${value.data.length} elements`, value.shape);
  }
  if (!isData(value))
    throw invalid('ERR_INVALID_TYPE', method, name, 'be an array, a typed array or an NdArray', value);
  if (depth > 1 && isBottomless(value)) {
    throw invalid('ERR_TOO_LARGE', method, name, `have at most ${MAX_DIMENSIONS} dimensions`, value);
  }
  let data: Data = value;
  const shape = [data.length];
  while (shape.length < depth && Array.isArray(data) && areRows(data)) {
    const width: number = data[0].length;
    shape.push(width);
    if (data.length * width > MAX_ELEMENTS) {
      throw invalid('ERR_TOO_LARGE', method, name, `have at most ${MAX_ELEMENTS} elements`, value);
    }
    const opened: unknown[] = [];
    for (const row of data) for (let i = 0; i < width; i++) opened.push(row[i]);
    data = opened;
  }
  return { data, shape };
}

/** Also true of an array that contains itself. */
function isBottomless(value: unknown, depth = 0): boolean {
  return Array.isArray(value) && (depth === MAX_DIMENSIONS || isBottomless(value[0], depth + 1));
}

function areRows(items: unknown[]): items is Data[] {
  const [first] = items;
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
  if (isNdArray(target)) visit(target.data as unknown[], 1);
  else visit(target as unknown[], shape.length);
}
