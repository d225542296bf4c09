import { failure, invalid, show } from '../errors.js';
import { checkedCount, countOf, readShape, type Shape } from './shape.js';

/** A typed array of numbers or bigints. */
export type TypedArray =
  | Float64Array
  | Float32Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** Flat storage: a typed array, or a plain array of anything. */
export type Data = TypedArray | unknown[];

/** Arrays within arrays, to any depth. */
export type Nested<T> = (T | Nested<T>)[];

// Unlike instanceof, a registered symbol is recognised by a second installed copy of this package.
const BRAND = /* @__PURE__ */ Symbol.for('samestream.NdArray');

/** An array of any number of dimensions: flat data in row-major order, and a shape. */
export class NdArray<D extends Data = Float64Array> {
  /** The elements, last axis fastest. */
  readonly data: D;
  /** The length along each axis. */
  readonly shape: number[];

  /**
   * Wraps flat data without copying it.
   *
   * @param data - A typed or plain array.
   * @param shape - Up to 32 lengths, whose product is the length of `data`.
   */
  constructor(data: D, shape: readonly number[]) {
    if (!isData(data)) throw invalid('ERR_INVALID_TYPE', 'NdArray', 'data', 'be an array or a typed array', data);
    this.data = data;
    this.shape = [...readShape('NdArray', 'shape', shape)];
    if (checkedCount('NdArray', this.shape) !== data.length) {
      throw invalid('ERR_SHAPE', 'NdArray', 'shape', `give the ${data.length} elements of data`, shape);
    }
  }

  /**
   * One element.
   *
   * @param index - A position along each axis. Negative ones count from the end.
   */
  get(...index: number[]): D[number] {
    if (index.length !== this.shape.length) {
      throw invalid('ERR_SHAPE', 'get', 'index', `have one entry for each axis of ${show(this.shape)}`, index);
    }
    return this.data[index.reduce((at, i, axis) => at * this.shape[axis] + position('get', i, this.shape[axis]), 0)];
  }

  /**
   * The flat elements at one position along the first axis: a view of a typed array, or a copy of a plain one.
   *
   * @param index - The position. A negative one counts from the end.
   */
  row(index: number): D {
    const length = countOf(this.shape.slice(1));
    const start = position('row', index, this.shape[0] ?? 0) * length;
    const data: Data = this.data;
    return (Array.isArray(data) ? data.slice(start, start + length) : data.subarray(start, start + length)) as D;
  }

  /** The elements as nested plain arrays. With no dimensions, an array of the one element. */
  toArray(): Nested<D[number]> {
    return nest(this.data, this.shape.length ? this.shape : [1]);
  }

  /** Makes `JSON.stringify` write the nested arrays. */
  toJSON(): Nested<D[number]> {
    return this.toArray();
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }
}

function position(method: string, index: number, length: number): number {
  if (Number.isInteger(index) && index >= -length && index < length) return index < 0 ? index + length : index;
  throw failure(
    'ERR_OUT_OF_RANGE',
    method,
    `index must be a position in an axis of length ${length}, got ${show(index)}`,
  );
}

export function isNdArray(value: unknown): value is NdArray<Data> {
  return typeof value === 'object' && value !== null && BRAND in value;
}

export function isData(value: unknown): value is Data {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The class of a typed array, also of one from another realm. */
export function typeName(data: unknown): string | undefined {
  return ArrayBuffer.isView(data) ? (data as TypedArray)[Symbol.toStringTag] : undefined;
}

export function nest(data: Data, shape: Shape, start = 0): unknown[] {
  const [length, ...inner] = shape;
  const stride = countOf(inner);
  const items: unknown[] = [];
  for (let i = 0; i < length; i++) items.push(inner.length ? nest(data, inner, start + i * stride) : data[start + i]);
  return items;
}
