// What the methods that pick and shuffle take and give.
import type {
  ArrayOf,
  Data,
  Dtype,
  Grid,
  Leaf,
  NdArray,
  NdArrayLike,
  Scalar,
  Size,
  TypedArray,
  ValueOf,
  Vector,
} from '@samestream/runtime';
import type { Weights } from '../picks/weights.js';
import type { Args, Checked, DtypeOf, GeneratorOnly, Last, Option, OrOptions, SizeOptions } from './arguments.js';
import type { Assumed, RowAxesOn, SizeAxes, SizeOf } from './results.js';

/** What can be picked from: the items of an array, or the integers below a count. */
export type Population = Scalar | readonly unknown[] | TypedArray | NdArrayLike;

/** A chance for each item. */
export type Chances = Vector | Weights;

/** A chance for each item, or a row of those for each pick. */
export type RowsOfChances = Vector | Grid | Weights<Vector | Grid>;

/** The options that make some items likelier than others. */
export interface WeightOptions<P = Vector> {
  /** A probability for each item. They must sum to 1; the default is equal chances. */
  p?: P | undefined;
  /** In place of `p`, a weight for each item. They are divided by their sum. */
  weights?: P | undefined;
}

/** The options of `choice` that both classes have. */
export interface ChoiceOptions<P = Vector> extends WeightOptions<P> {
  /** Whether an item can be picked again. The default is true. */
  replace?: boolean | undefined;
}

/** The option of a `Generator` that says along which axis the items lie. */
export interface AxisOptions {
  /** The default is 0. A negative one counts from the end. */
  axis?: number | undefined;
}

/** The option of `permutation` of a count. */
export type CountOptions = Pick<SizeOptions<'int64'>, 'dtype'>;

/** The options of `choice` that only a `Generator` has. */
export interface GeneratorChoiceOptions extends AxisOptions {
  /** False is faster without replacement, and leaves the picks in no particular order. The default is true. */
  shuffle?: boolean | undefined;
}

/** The options of `choice` for one list of chances. */
export type FlatChoiceOptions<Api> = ChoiceOptions<Chances> & GeneratorOnly<Api, GeneratorChoiceOptions>;

/** The arguments after the population `From`. Only the integers below a count have a dtype. */
export type PickArgs<A extends Args, From, Own> = Checked<
  A,
  [size?: OrOptions<Last<A>, Size, SizeOptions<From extends Scalar ? 'int64' : never> & Own>]
>;

/** The options of `choice` besides `size` and `dtype`. */
export type AnyChoiceOptions<Api> = GeneratorOnly<
  Api,
  ChoiceOptions<RowsOfChances> & GeneratorChoiceOptions,
  ChoiceOptions<Vector | NdArrayLike | Weights<Vector | NdArrayLike>>
>;

/** Picks from a population in each of their three layouts. */
export type PickLayouts<From, D extends Dtype, Rank extends number> = From extends Scalar
  ? { one: ValueOf<D>; flat: ArrayOf[D]; grid: NdArray<ArrayOf[D], Rank> }
  : From extends readonly (infer T)[]
    ? { one: T; flat: T[]; grid: NdArray<Leaf<T>[], T extends Args | TypedArray ? number : Rank> }
    : From extends TypedArray
      ? { one: From[number]; flat: From; grid: NdArray<From, Rank> }
      : From extends NdArrayLike<infer Held>
        ? { one: Held[number] | Held | NdArray<Held>; flat: NdArray<Held>; grid: NdArray<Held> }
        : never;

/** The axis of rows that some chances have. */
export type ChanceAxes<Api, P> = P extends undefined
  ? []
  : P extends Weights<infer Given>
    ? RowAxesOn<Api, Given>
    : RowAxesOn<Api, P>;

/** Picks along the axes of the size `S`, and then along `Axes`. */
export type PicksAlong<From, S, Axes extends Args, D extends Dtype> = S extends never
  ? S
  : [...SizeAxes<S>, ...Axes]['length'] extends infer Rank extends number
    ? Rank extends unknown
      ? PickLayouts<From, D, Rank>[S extends undefined | Scalar ? PickLayout<Rank> : 'grid']
      : never
    : never;

/** The layout of picks along so many axes. */
export type PickLayout<Rank> = Rank extends 0
  ? 'one'
  : Rank extends 1
    ? 'flat'
    : number extends Rank
      ? 'flat' | 'grid'
      : 'grid';

/** The chances among some options. */
export type ChancesOf<Given, P = Option<Given, 'p'>> = P extends undefined ? Option<Given, 'weights'> : P;

/** What `choice` and `select` give for their last argument. */
export type Picks<From, Given, Api = 'Generator'> = PicksAlong<
  From,
  SizeOf<Given>,
  [...ChanceAxes<Api, Assumed<ChancesOf<Given>, Vector>>, ...SizeAxes<Option<Given, 'nsample'>>],
  DtypeOf<Given>
>;

/** An array in another order. Anything like an `NdArray` comes back as one. */
export type Reordered<X> = {
  same: Extract<X, TypedArray | NdArray<Data>>;
  list: X extends readonly (infer T)[] ? T[] : never;
  like: X extends NdArrayLike<infer Held> ? NdArray<Held> : never;
}[X extends TypedArray | NdArray<Data> ? 'same' : X extends Args ? 'list' : 'like'];

/** What `permutation` gives. */
export type Permuted<X, Given> = X extends Scalar ? ArrayOf[DtypeOf<Given>] : Reordered<X>;
