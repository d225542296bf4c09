import type { Data, TypedArray } from './data.js';

/** One number. */
export type Scalar = number | bigint;

/** A flat list of numbers. */
export type Vector = readonly Scalar[] | TypedArray;

/** An `NdArray`, or anything else with flat data in row-major order and a shape. */
export interface NdArrayLike<D extends Data = Data> {
  readonly data: D;
  readonly shape: Vector;
}

/** Numbers in two or more dimensions, or an `NdArray`. */
export type Grid = readonly (Vector | Grid)[] | NdArrayLike;

/** How many values to draw, or the length along each axis. */
export type Size = Scalar | Vector;

/** Any parameter of a distribution. Parameters broadcast against each other as in NumPy. */
export type Param = Scalar | Vector | Grid;

/** The array that holds each dtype. Without a `dtype`, results are those of `'float64'`, integers too. */
export interface ArrayOf {
  float64: Float64Array;
  float32: Float32Array;
  bool: Uint8Array;
  int8: Int8Array;
  uint8: Uint8Array;
  int16: Int16Array;
  uint16: Uint16Array;
  int32: Int32Array;
  uint32: Uint32Array;
  int64: BigInt64Array;
  uint64: BigUint64Array;
}

/** The name of an element type. */
export type Dtype = keyof ArrayOf;

/** The dtypes of `integers` and `randint`. */
export type IntegerDtype = Exclude<Dtype, 'float64' | 'float32'>;

/** One value of a dtype. */
export type ValueOf<D extends Dtype> = D extends 'bool' ? boolean : D extends 'int64' | 'uint64' ? bigint : number;

/** What nested arrays hold at the bottom. */
export type Leaf<T> = T extends readonly (infer Item)[] ? Leaf<Item> : T extends TypedArray ? T[number] : T;
