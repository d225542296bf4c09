// The options of the methods that only Generator has.
import type { Chances, RowsOfChances, Scalar, Vector, WeightOptions } from '@samestream/core';

/** The option of `integers`. */
export interface EndpointOptions {
  /** Whether `high` itself can be drawn. The default is false. */
  endpoint?: boolean | undefined;
}

/** The option of `multivariateHypergeometric`. */
export interface UrnOptions {
  /** The default is `'marginals'`. `'count'` holds every item in memory. */
  method?: 'marginals' | 'count' | undefined;
}

/** The options of `permuted`. */
export interface PermutedOptions<Out> {
  /** The axis along which each lane is shuffled. Without it, all the elements are shuffled together. */
  axis?: number | undefined;
  /** An array of the same shape, to fill and return. It may be `x` itself. */
  out?: Out | undefined;
}

/** The options of `select` for samples without replacement. */
export interface SelectOptions<P = Vector> extends WeightOptions<P> {
  /** The number of items in one sample, at most the number that can be picked. */
  nsample: number;
}

/** The options of `select` for one list of chances. `S` and `N` are the types of `size` and `nsample`. */
export type FlatSelectOptions<S, N> = WeightOptions<Chances> &
  (S extends Scalar ? { size: S } : { size?: S }) &
  (N extends Scalar ? { nsample: N } : { nsample?: N });

/** The options of `select` besides `size` and `dtype`. */
export interface AnySelectOptions extends WeightOptions<RowsOfChances> {
  /** The number of different items in one sample. */
  nsample?: Scalar | undefined;
}
