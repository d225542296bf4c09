// Finds or makes the array for a result, and decides the form in which it is returned.

import { type Call, readWord } from '../arguments.js';
import { invalid, show } from '../errors.js';
import { allocate } from './allocate.js';
import { type TypedArray, typeName } from './data.js';
import { isNdArray, NdArray } from './ndarray.js';
import { type Shape, sameShape } from './shape.js';
import { readTensor } from './tensor.js';
import type { Dtype } from './types.js';

const KINDS: Record<Dtype, { new (length: number): TypedArray; BYTES_PER_ELEMENT: number }> = {
  float64: Float64Array,
  float32: Float32Array,
  bool: Uint8Array,
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
};

export interface Output {
  readonly data: TypedArray;
  readonly shape: Shape;
  /** What the method returns, once `data` is filled. */
  result(): unknown;
}

/** The dtype of a method whose results are integers: plain numbers, unless it names one of `dtypes`. */
export function readIntegerDtype({ method, options }: Call, dtypes: readonly Dtype[] = ['int64']): Dtype {
  return options.dtype === undefined ? 'float64' : readWord(method, 'dtype', options.dtype, dtypes);
}

/** The shape that `out` or `size` asks for. */
export function requestedShape({ method, options: { out }, size }: Call, dtype: Dtype): Shape | undefined {
  if (out === undefined) return size;
  const kind = KINDS[dtype].name;
  if (typeName(isNdArray(out) ? out.data : out) !== kind) {
    throw invalid('ERR_INVALID_TYPE', method, 'out', `be a ${kind}, or dtype must name its type`, out);
  }
  const { shape } = readTensor(method, 'out', out);
  if (size === undefined || sameShape(size, shape)) return shape;
  throw invalid('ERR_SHAPE', method, 'size', `be the shape of out, ${show(shape)}`, size);
}

/**
 * The caller must write every element: like `out`, a new array may hold anything.
 *
 * @param wrapped - Whether a parameter was an NdArray.
 */
export function makeOutput(call: Call, dtype: Dtype, shape: Shape, wrapped = false): Output {
  const { out } = call.options;
  if (out !== undefined)
    return { data: readTensor(call.method, 'out', out).data as TypedArray, shape, result: () => out };
  const Kind = KINDS[dtype];
  const data = allocate(call.method, Kind, shape, Kind.BYTES_PER_ELEMENT);
  const result = (): unknown => {
    if (call.shaped || shape.length > 1 || (wrapped && !call.size)) return new NdArray(data, shape);
    if (shape.length === 1) return data;
    return dtype === 'bool' ? data[0] === 1 : data[0];
  };
  return { data, shape, result };
}
