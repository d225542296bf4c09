import type {
  ArrayOf,
  Choice,
  Data,
  Leaf,
  Multivariate,
  NdArray,
  OrDefault,
  Param,
  Scalar,
  TypedArray,
  Vector,
} from '@samestream/core';

/** The call forms of `multinomial`, which give an NdArray as soon as `n` or `pvals` broadcast. */
export type Multinomial = Multivariate<[n: Scalar, pvals: Vector], 'int64'> &
  (<D extends 'int64' = never>(
    n: Param,
    pvals: Exclude<Param, Scalar>,
    size?: number | readonly number[] | { size?: number | readonly number[]; dtype?: D },
  ) => NdArray<ArrayOf[OrDefault<D>]>);

/** The options of `select` for samples without replacement. */
export interface SelectOptions {
  /** The number of items in one sample, at most the number that can be picked. */
  nsample: number;
  /** A probability for each item. They must sum to 1; the default is equal chances. */
  p?: Vector;
}

/** The call forms of `select`. */
export interface Select extends Choice<{ p?: Vector; nsample?: undefined }> {
  <D extends 'int64' = never>(
    items: Scalar,
    options: SelectOptions & { size?: undefined; dtype?: D },
  ): ArrayOf[OrDefault<D>];
  <D extends 'int64' = never>(
    items: Scalar,
    options: SelectOptions & { size: number | readonly number[]; dtype?: D },
  ): NdArray<ArrayOf[OrDefault<D>]>;
  <A extends TypedArray>(items: A, options: SelectOptions & { size?: undefined }): A;
  <A extends TypedArray>(items: A, options: SelectOptions & { size: number | readonly number[] }): NdArray<A>;
  <T>(items: readonly T[], options: SelectOptions & { size?: undefined }): T[];
  <T>(items: readonly T[], options: SelectOptions & { size: number | readonly number[] }): NdArray<Leaf<T>[]>;
  <A extends Data>(items: NdArray<A>, options: SelectOptions & { size?: number | readonly number[] }): NdArray<A>;
}
