import type {
  ArrayOf,
  Data,
  Dtype,
  Leaf,
  NdArray,
  Param,
  Scalar,
  TypedArray,
  ValueOf,
  Vector,
} from '@samestream/runtime';

/** A list of named parameters, each of type `T`. */
export type Each<Names extends unknown[], T> = { [K in keyof Names]: T };

/** A list and all its beginnings. */
export type Prefixes<List extends unknown[]> = List extends [...infer Start, unknown] ? List | Prefixes<Start> : [];

/** The required parameters and any number of the optional ones, each of type `T`. */
export type Given<Needed extends unknown[], Optional extends unknown[], T> = [
  ...Each<Needed, T>,
  ...Prefixes<Each<Optional, T | undefined>>,
];

/** The options of a call: its size and dtype, and the method's own. */
export type Options<Size, D, Own> = Size & { dtype?: D } & Own;

/** Marks options that have neither `size` nor `out`. */
export interface Unsized {
  size?: undefined;
  out?: undefined;
}

/**
 * The call forms of a distribution of single numbers. After its parameters comes a `size` or one options object.
 *
 * @typeParam Needed - The required parameters.
 * @typeParam Optional - The parameters that have defaults.
 * @typeParam Dtypes - The dtypes on offer.
 * @typeParam Own - Options besides `size`, `out` and `dtype`.
 */
export interface Univariate<
  Needed extends unknown[],
  Optional extends unknown[] = [],
  Dtypes extends Dtype = never,
  Own = unknown,
> {
  (...args: Given<Needed, Optional, Scalar>): number;
  (...args: Given<Needed, Optional, Scalar | Vector>): Float64Array;
  (...args: Given<Needed, Optional, Param>): NdArray;
  (...args: [...Each<Needed, Param>, ...Each<Optional, Param | undefined>, size: number]): Float64Array;
  (...args: [...Each<Needed, Param>, ...Each<Optional, Param | undefined>, size: readonly number[]]): NdArray;
  <D extends Dtypes = never>(
    ...args: [...Given<Needed, Optional, Scalar>, options: Options<Unsized, D, Own>]
  ): ValueOf<OrDefault<D>>;
  <D extends Dtypes = never>(
    ...args:
      | [...Given<Needed, Optional, Scalar | Vector>, options: Options<Unsized, D, Own>]
      | [...Given<Needed, Optional, Param>, options: Options<{ size: number; out?: undefined }, D, Own>]
  ): ArrayOf[OrDefault<D>];
  <D extends Dtypes = never>(
    ...args: [
      ...Given<Needed, Optional, Param>,
      options: Options<{ size?: readonly number[]; out?: undefined }, D, Own>,
    ]
  ): NdArray<ArrayOf[OrDefault<D>]>;
  <Out extends ArrayOf[OrDefault<D>] | NdArray<ArrayOf[OrDefault<D>]>, D extends Dtypes = never>(
    ...args: [
      ...Given<Needed, Optional, Param>,
      options: Options<{ out: Out; size?: number | readonly number[] }, D, Own>,
    ]
  ): Out;
}

/** The dtype that was asked for, or `'float64'`. */
export type OrDefault<D extends Dtype> = [D] extends [never] ? 'float64' : D;

/**
 * The call forms of a distribution of vectors. One draw is a typed array; a `size` adds axes in front of it.
 *
 * @typeParam Args - The parameters.
 * @typeParam Dtypes - The dtypes on offer.
 * @typeParam Own - Options besides `size` and `dtype`.
 */
export interface Multivariate<Args extends unknown[], Dtypes extends Dtype = never, Own = unknown> {
  <D extends Dtypes = never>(...args: [...Args, options?: Options<Unsized, D, Own>]): ArrayOf[OrDefault<D>];
  (...args: [...Args, size: number | readonly number[]]): NdArray;
  <D extends Dtypes = never>(
    ...args: [...Args, options: Options<{ size: number | readonly number[] }, D, Own>]
  ): NdArray<ArrayOf[OrDefault<D>]>;
}

/**
 * The call forms of picking from a count, a typed array, a plain array or an `NdArray`.
 *
 * @typeParam Own - Options besides `size` and `dtype`.
 */
export interface Choice<Own> {
  <D extends 'int64' = never>(a: Scalar, options?: Options<Unsized, D, Own>): ValueOf<OrDefault<D>>;
  <D extends 'int64' = never>(a: Scalar, size: number | Options<{ size: number }, D, Own>): ArrayOf[OrDefault<D>];
  <D extends 'int64' = never>(
    a: Scalar,
    size: readonly number[] | Options<{ size: readonly number[] }, D, Own>,
  ): NdArray<ArrayOf[OrDefault<D>]>;
  <A extends TypedArray>(a: A, options?: Unsized & Own): A[number];
  <A extends TypedArray>(a: A, size: number | ({ size: number } & Own)): A;
  <A extends TypedArray>(a: A, size: readonly number[] | ({ size: readonly number[] } & Own)): NdArray<A>;
  <T>(a: readonly T[], options?: Unsized & Own): T;
  <T>(a: readonly T[], size: number | ({ size: number } & Own)): T[];
  <T>(a: readonly T[], size: readonly number[] | ({ size: readonly number[] } & Own)): NdArray<Leaf<T>[]>;
  <A extends Data>(a: NdArray<A>, options?: Unsized & Own): A[number] | A | NdArray<A>;
  <A extends Data>(
    a: NdArray<A>,
    size: number | readonly number[] | ({ size: number | readonly number[] } & Own),
  ): NdArray<A>;
}

/**
 * The call forms of a shuffled copy.
 *
 * @typeParam Own - The options for arrays.
 */
export interface Permutation<Own> {
  <D extends 'int64' = never>(x: Scalar, options?: { dtype?: D }): ArrayOf[OrDefault<D>];
  <A extends TypedArray | NdArray<Data>>(x: A, options?: Own): A;
  <T>(x: readonly T[], options?: Own): T[];
}
