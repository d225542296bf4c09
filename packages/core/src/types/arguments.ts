// What the methods take. A method infers its whole list of arguments, `A`, and works out its result from that: one type
// parameter for each argument would not do, since the compiler drops `undefined` from an optional one.
import type { ArrayOf, Dtype, Grid, NdArrayLike, Param, Size, Vector } from '@samestream/runtime';

/** Any list of arguments. */
export type Args = readonly unknown[];

/**
 * `Form`, which is what callers see and are checked against. The first branch is there to infer `A` from. The second is
 * for arguments that cannot be counted: a spread array, or a call of one of several methods.
 */
export type Checked<A extends Args, Form extends Args> = [A] extends [never]
  ? A
  : number extends A['length']
    ? Form[number][]
    : Form;

/** The two classes that draw. */
export type ApiName = 'Generator' | 'RandomState';

/**
 * Any `this`, from which `Api` is inferred. It lets one signature serve both classes, without which the compiler could
 * not call a method on a union of them.
 */
export type Receiver<Api> = [Api] extends [never] ? { readonly api: Api } : unknown;

/** What only a `Generator` takes, or else `Otherwise`. */
export type GeneratorOnly<Api, Extra, Otherwise = unknown> = 'RandomState' extends Api ? Otherwise : Extra;

/** The dtypes of the standard variates. */
export type Precision<Api> = GeneratorOnly<Api, 'float64' | 'float32', 'float64'>;

/** A flat list, or on a `Generator` rows of them too. */
export type VectorOrRows<Api> = Vector | GeneratorOnly<Api, Grid, NdArrayLike>;

/** The options of a method that draws vectors or picks. */
export interface SizeOptions<D extends Dtype = never> {
  /** How many to draw, or the length along each axis. */
  size?: Size | undefined;
  /** The type of the elements. Without it they are plain numbers, in a `Float64Array`. */
  dtype?: D | undefined;
}

/** The options of a distribution of single numbers. */
export interface DrawOptions<D extends Dtype = 'float64', Held extends Dtype = D | 'float64'> extends SizeOptions<D> {
  /** An array of that dtype, to fill and return. */
  out?: ArrayOf[Held] | NdArrayLike<ArrayOf[Held]> | undefined;
}

/** The argument at a position. */
export type At<A extends Args, I extends number> = `${I}` extends keyof A
  ? A[I]
  : number extends A['length']
    ? A[number] | undefined
    : undefined;

/** The position of the last argument. */
export type LastIndex<A extends Args> = A extends readonly [unknown?, ...infer Rest] ? Rest['length'] : never;

/** One option, if an argument is an object that has it. */
export type Option<Given, Name extends string> = Given extends unknown
  ? Name extends keyof Given
    ? Given[Name]
    : undefined
  : never;

/** The dtype that an argument asks for. */
export type DtypeOf<Given> = DtypeOrDefault<Option<Given, 'dtype'>>;

/** A dtype, or the one that stands in for none. */
export type DtypeOrDefault<D> = D extends undefined ? 'float64' : D extends Dtype ? D : 'float64';

/** Whether an argument is meant as an object of options. */
export type KindOf<Given> = Given extends Args | Param ? 'plain' : Given extends object ? 'options' : 'plain';

/** A plain argument or options. An object is checked as options alone, so that an error names the faulty one. */
export type OrOptions<Given, Plain, Options> = { plain: Plain | Options; options: Options }[KindOf<Given>];

/** The last argument. */
export type Last<A extends Args> = At<A, LastIndex<A>>;

/** Parameters, of which an optional one may give way to the options if it comes last, and then a size or the options. */
export type ThenSize<A extends Args, Params extends Args, Options> = [
  ...{
    [I in keyof Params]: [I, undefined] extends [`${LastIndex<A>}`, Params[I]]
      ? OrOptions<Last<A>, Params[I], Options>
      : Params[I];
  },
  size?: OrOptions<Last<A>, Size, Options>,
];

/**
 * The arguments of a distribution of single numbers.
 *
 * @typeParam Params - Its parameters.
 * @typeParam D - The dtypes on offer.
 * @typeParam Own - Options besides `size`, `dtype` and `out`.
 */
export type DrawArgs<A extends Args, Params extends Args, D extends Dtype = 'float64', Own = unknown> = Checked<
  A,
  ThenSize<A, Params, DrawOptions<D, DtypeOf<Last<A>>> & Own>
>;

/**
 * `Form`, in an overload that several methods have in common. The compiler can call `rng[name](…)` only through such an
 * overload. Arguments that do not fit it meet a list of another length, which keeps it out of the error message.
 */
export type Matched<A extends Args, Form extends Args> = [A] extends [never]
  ? A
  : number extends A['length']
    ? Erased<A>[]
    : [A, OptionNames<Last<A>>] extends [Readonly<Form>, 'size' | 'out']
      ? Form
      : A['length'] extends Form['length']
        ? [...Required<Form>, never]
        : Form;

/** The keys of an argument that is an object of options. */
export type OptionNames<Given> = Given extends Args | Param | undefined ? never : keyof Given;

/** `any` for a list of `any`, which the compiler puts for `A` to compare an overload with a function. Otherwise nothing. */
export type Erased<A extends Args, Item = A[number]> = 0 extends 1 & Item ? Item : never;

/** The arguments that all distributions with so many parameters take. */
export type SharedArgs<A extends Args, Params extends Args> = Matched<
  A,
  [...Params, size?: Size | Omit<DrawOptions, 'dtype'>]
>;

/** The arguments that a distribution has in common with those that have more parameters. */
export type LeadingArgs<A extends Args, Params extends Args> = Matched<
  A,
  [...Params, options?: Omit<DrawOptions, 'dtype'>]
>;

/** The arguments of a distribution of vectors. */
export type VectorArgs<A extends Args, Params extends Args, D extends Dtype = never, Own = unknown> = Checked<
  A,
  [...Params, size?: OrOptions<Last<A>, Size, SizeOptions<D> & Own>]
>;
