// What the methods give. Each type here is worked out for every member of a union, so the result is true for all.
// `undefined` is tested for first, since without `strictNullChecks` it extends everything.
import type { ArrayOf, Dtype, NdArray, NdArrayLike, Param, Scalar, Size, ValueOf, Vector } from '@samestream/runtime';
import type { Args, At, DtypeOf, Erased, Last, Option } from './arguments.js';

/** A result in each of its three layouts. */
export interface Layouts<D extends Dtype, Rank extends number = number> {
  one: ValueOf<D>;
  flat: ArrayOf[D];
  grid: NdArray<ArrayOf[D], Rank>;
}

/** The layout of a parameter. Only `any` takes the first branch, and makes the result `any` too. */
export type LayoutOf<P> = P extends never
  ? P
  : P extends Scalar | undefined
    ? 'one'
    : P extends Vector
      ? 'flat'
      : P extends Args | NdArrayLike
        ? 'grid'
        : 'one';

/** The layout of two that are broadcast together. */
export interface Wider {
  one: { one: 'one'; flat: 'flat'; grid: 'grid' };
  flat: { one: 'flat'; flat: 'flat'; grid: 'grid' };
  grid: { one: 'grid'; flat: 'grid'; grid: 'grid' };
}

/** The layout of the first `N` arguments, broadcast together. */
export type Broadcast<A extends Args, N extends 0 | 1 | 2 | 3> = [
  'one',
  LayoutOf<At<A, 0>>,
  Wider[LayoutOf<At<A, 0>>][LayoutOf<At<A, 1>>],
  Wider[Wider[LayoutOf<At<A, 0>>][LayoutOf<At<A, 1>>]][LayoutOf<At<A, 2>>],
][N];

/** The size that a last argument gives. */
export type SizeOf<Given> = Given extends undefined | Size ? Given : Option<Given, 'size'>;

/** The options of a call with `N` parameters, whether they came as an object or as a size. */
export type OptionsOf<A extends Args, N extends number> = `${N}` extends keyof A ? SizeAsOptions<A[N]> : Last<A>;

/** Options that say the same as a last argument. */
export type SizeAsOptions<Given> = Given extends Size ? { size: Given } : Given;

/** The result for a size. Without one it has the layout `Own`. */
export type BySize<S, D extends Dtype, Own extends keyof Wider> = S extends unknown
  ? { none: Layouts<D>[Own]; given: S extends Vector ? NdArray<ArrayOf[D], S['length']> : ArrayOf[D] }[Presence<S>]
  : never;

/** `out`, if there is one. */
export type OutOr<Out, Otherwise> = { none: Otherwise; given: NonNullable<Out> }[Presence<Out>];

/** Whether an option is given. The lookup settles that for a type parameter even without `strictNullChecks`. */
export type Presence<T> = T extends unknown ? { 0: 'none'; 1: 'given' }[T extends undefined ? 0 : 1] : never;

/** The result for some options. */
export type ByOptions<Given, Own extends keyof Wider> = Given extends Size | Args | NdArrayLike | undefined
  ? Layouts<'float64'>[Own]
  : OutOr<Option<Given, 'out'>, BySize<Option<Given, 'size'>, DtypeOf<Given>, Own>>;

/** What a distribution of single numbers gives, if it has `N` parameters: a value, a typed array or an `NdArray`. */
export type Draws<A extends Args, N extends 0 | 1 | 2 | 3> = number extends A['length']
  ? Erased<A> | Layouts<A[number] extends Param ? 'float64' : Dtype>[keyof Wider]
  : ByOptions<OptionsOf<A, N>, Broadcast<A, N>>;

/** A type, or what to assume of it if it is `any`. */
export type Assumed<P, IfAny> = P extends unknown ? (0 extends 1 & P ? IfAny : P) : never;

/** The axes in front of the last one of an array. */
export type RowAxes<Given, P = Assumed<Given, Vector>> = P extends undefined | Vector
  ? []
  : P extends readonly Vector[]
    ? [number]
    : P extends NdArray<infer _, infer Rank>
      ? RowAxesOfRank<Rank>
      : [] | number[];

/** The axes in front of the last one of an `NdArray`. */
export type RowAxesOfRank<Rank> = Rank extends 1 ? [] : Rank extends 2 ? [number] : [] | number[];

/** The same for a parameter that only a `Generator` takes in rows. */
export type RowAxesOn<Api, P> = Api extends 'RandomState' ? [] : RowAxes<P>;

/** The same for a mean. One whose type does not show its dimensions counts as flat. */
export type MeanAxes<Api, P> =
  P extends NdArray<infer _, infer Rank> ? RowAxesOn<Api, number extends Rank ? Vector : P> : RowAxesOn<Api, P>;

/** The axes that a size gives. */
export type SizeAxes<S> = S extends undefined ? [] : S extends Args ? S : S extends Scalar ? [number] : number[];

/** Vectors with some axes in front, as a typed array or an `NdArray`. */
export type Stacked<S, Axes extends Args, D extends Dtype> = S extends never
  ? S
  : Axes extends unknown
    ? [S, Axes] extends [undefined, []]
      ? ArrayOf[D]
      : NdArray<ArrayOf[D], [...SizeAxes<S>, ...Axes, number]['length'] & number>
    : never;

/** What a distribution of vectors gives, if it has `N` parameters and they have the axes `Rows` besides the last. */
export type Vectors<A extends Args, N extends number, Rows extends Args = []> = Stacked<
  SizeOf<At<A, N>>,
  Rows,
  DtypeOf<At<A, N>>
>;

/** The axes along which `n` and the rows of `pvals` broadcast. */
export type TrialAxes<N, Pvals> = N extends Scalar ? RowAxes<Pvals> : number[];

/** What `multinomial` gives. A size includes the axes of its parameters. */
export type Multinomials<A extends Args, S = SizeOf<At<A, 2>>> = S extends undefined
  ? Stacked<S, TrialAxes<Assumed<A[0], Scalar>, A[1]>, DtypeOf<At<A, 2>>>
  : Stacked<S, [], DtypeOf<At<A, 2>>>;
