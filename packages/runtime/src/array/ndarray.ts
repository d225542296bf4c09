import { failure, invalid, show } from '../errors.js';
import { type Data, isData } from './data.js';
import { checkPlain, nest } from './plain.js';
import { checkedCount, countOf, readShape } from './shape.js';

/** Arrays within arrays, to any depth. */
export type Nested<T> = (T | Nested<T>)[];

/** Arrays nested `Rank` deep. */
export type NestedTo<T, Rank> = Rank extends 0 | 1 | 2 | 3 | 4
  ? [T[], T[], T[][], T[][][], T[][][][]][Rank]
  : Nested<T>;

/**
 * An array of any number of dimensions: flat data in row-major order, and a shape.
 *
 * @typeParam D - The type of its data.
 * @typeParam Rank - The number of dimensions, where the call that made it shows that. It does not restrict assignment.
 */
export class NdArray<D extends Data = Float64Array, Rank extends number = number> {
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
  constructor(data: D, shape: readonly number[] & { readonly 0?: number; readonly length: Rank }) {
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
    const length = countOf(this.shape, 1);
    const start = position('row', index, this.shape[0] ?? 0) * length;
    const data: Data = this.data;
    return (Array.isArray(data) ? data.slice(start, start + length) : data.subarray(start, start + length)) as D;
  }

  /** The elements as nested plain arrays. With no dimensions, an array of the one element. */
  toArray<Depth extends number>(this: NdArray<D, Depth>): NestedTo<D[number], Depth>;
  toArray(): Nested<D[number]> {
    checkPlain('toArray', this.shape, this.data);
    return nest(this.data, this.shape.length ? this.shape : [1]);
  }

  /** Makes `JSON.stringify` write the nested arrays. */
  toJSON(): Nested<D[number]> {
    return this.toArray();
  }

  /**
   * Goes along the first axis, as NumPy does. One dimension gives the elements, two give each {@link NdArray.row}, and
   * more give an `NdArray` of each row.
   */
  *[Symbol.iterator](): IterableIterator<D[number] | D | NdArray<D>> {
    const [length, ...inner] = this.shape;
    if (inner.length === 0) yield* this.data;
    else for (let i = 0; i < length; i++) yield inner.length > 1 ? new NdArray(this.row(i), inner) : this.row(i);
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

/** Also true of any `{ data, shape }`, such as an NdArray that was cloned. No method has either as an option. */
export function isNdArray(value: unknown): value is NdArray<Data> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return isData((value as NdArray).data) && isData((value as NdArray).shape);
}
