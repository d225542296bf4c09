import type { BitGenerator, ReadOptions, Saved, Snapshot } from '@samestream/bit-generators';
import {
  type FindClasses,
  insideOf,
  isBitGenerator,
  SnapshotReader,
  unpinnedClasses,
  warnOfSpare,
  writeSnapshot,
} from '@samestream/bit-generators/internal';
import type {
  Args,
  At,
  DrawArgs,
  Draws,
  IntegerDtype,
  LeadingArgs,
  NdArrayLike,
  Param,
  PickArgs,
  Picks,
  Population,
  Reordered,
  Scalar,
  SharedArgs,
  Vector,
  VectorArgs,
  Vectors,
} from '@samestream/core';
import {
  type Assembled,
  areSmallBounds,
  assemble,
  Drawer,
  type DrawerTable,
  type Methods,
} from '@samestream/core/internal';
import { CURRENT_STREAM, invalid, once, type Source } from '@samestream/runtime/internal';
import { drawIntegers } from './integers.js';
import type { AnySelectOptions, EndpointOptions, FlatSelectOptions, PermutedOptions, UrnOptions } from './options.js';
import { permuted } from './picks/permuted.js';
import { select } from './picks/select.js';
import { GENERATOR_RECIPES } from './table.js';
import { multivariateHypergeometric } from './vectors/multivariate-hypergeometric.js';

/** What the class takes from its stream. A pin's subclass has its own. */
export interface GeneratorRules {
  readonly stream: string;
  table(): Assembled<typeof GENERATOR_RECIPES>;
  readonly findClasses: FindClasses;
}

/**
 * NumPy's `Generator`, on the stream of NumPy 2.5.2. After a distribution's parameters comes a `size`, or one object of
 * options. `defaultRng` is the usual way to make one.
 *
 * @typeParam Bits - The type of its bit generator.
 */
export class Generator<Bits extends BitGenerator = BitGenerator> extends Drawer {
  /** @internal */
  static readonly rules: GeneratorRules = {
    stream: CURRENT_STREAM,
    table: once(() => assemble(GENERATOR_RECIPES)),
    findClasses: unpinnedClasses,
  };

  /** The source of its bits. */
  readonly bitGenerator: Bits;
  /** @internal */
  protected readonly table: Assembled<typeof GENERATOR_RECIPES> & DrawerTable;
  /** @internal */
  protected readonly methods: Methods;
  /** @internal */
  protected readonly source: Source;

  /**
   * Draws from a bit generator.
   *
   * @param bitGenerator - Any of the five. Several generators may share one.
   */
  constructor(bitGenerator: Bits);
  constructor(bitGenerator: Bits, ...spare: unknown[]) {
    super();
    if (!isBitGenerator(bitGenerator)) {
      const rule = 'be a bit generator (defaultRng takes a seed)';
      throw invalid('ERR_INVALID_TYPE', 'Generator', 'bitGenerator', rule, bitGenerator);
    }
    warnOfSpare('Generator', bitGenerator, spare);
    this.bitGenerator = bitGenerator;
    this.table = new.target.rules.table();
    this.methods = this.table.methods;
    this.source = insideOf(bitGenerator).source;
  }

  /**
   * Goes on from a snapshot of this stream.
   *
   * @param snapshot - What `JSON.stringify(rng)` gave, as text, as bytes or parsed, alone or inside a document.
   * @param options - The `path` to it, in a document that holds several.
   * @example
   * ```ts
   * Generator.fromJSON(JSON.stringify(defaultRng(42))).random(); // 0.7739560485559633
   * ```
   */
  static fromJSON(snapshot: Saved, options?: ReadOptions): Generator {
    // biome-ignore lint/complexity/noThisInStatic: a pin's subclass opens its own snapshots.
    const Kind = typeof this === 'function' ? this : Generator;
    const { stream, findClasses } = Kind.rules;
    return new Kind(new SnapshotReader('Generator.fromJSON', snapshot, options).open('Generator', stream, findClasses));
  }

  /** Tells it from a `RandomState`. */
  get api(): 'Generator' {
    return 'Generator';
  }

  /** The id of its stream, such as `'numpy-2.5.2'`. Pass it to `pin` to get these numbers from any later release. */
  get stream(): string {
    return classOf(this).rules.stream;
  }

  /**
   * Draws uniform integers from `low` up to `high`.
   *
   * @param low - The least value: a whole number. Alone it is `high`, and the least value is 0.
   * @param high - The limit: a whole number above `low`. It is left out unless `endpoint` is true. The results must fit
   * the dtype, or lie within ±2^53 if there is none.
   * @param size - How many, a shape, or the options `size`, `out`, `endpoint` (default false) and `dtype` (`'int8'`,
   * `'int16'`, `'int32'`, `'int64'`, the same with `u` in front, or `'bool'`).
   * @example
   * ```ts
   * defaultRng(42).integers(100); // 8
   * defaultRng(42).integers(1, 6, { size: 4, endpoint: true }); // [1, 5, 4, 3]
   * ```
   */
  integers<const A extends Args>(
    ...args: DrawArgs<A, [low: Param, high?: Param], IntegerDtype, EndpointOptions>
  ): Draws<A, 2>;
  integers<const A extends Args>(...args: LeadingArgs<A, [low: Param]>): Draws<A, 1>;
  integers<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param | undefined]>): Draws<A, 2>;
  integers<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param]>): Draws<A, 2>;
  integers(low: Param, high?: Param, ...rest: unknown[]): unknown {
    const from = (high === undefined ? 0 : low) as number;
    const to = (high === undefined ? low : high) as number;
    if (rest.length === 0 && areSmallBounds(from, to))
      return from + this.table.bounded.word(this.source, to - from - 1);
    return drawIntegers([low, high, ...rest], this.table.bounded, this.source);
  }

  /**
   * Draws the count of each colour in a sample without replacement, from the multivariate hypergeometric distribution.
   *
   * @param colors - The number of items of each colour: whole numbers, 0 or more, that sum to at most 2^63 − 1.
   * @param nsample - The size of the sample: a whole number from 0 to the sum of `colors`.
   * @param size - How many vectors, a shape, or the options `size`, `dtype` (`'int64'`, for bigints) and `method`:
   * `'marginals'`, the default, or `'count'`, which holds every item in memory and so stops at 2^31 − 1.
   * @example
   * ```ts
   * defaultRng(42).multivariateHypergeometric([16, 8, 4], 6); // [6, 0, 0]
   * ```
   */
  multivariateHypergeometric<const A extends Args>(
    ...args: VectorArgs<A, [colors: Vector | NdArrayLike, nsample: Scalar], 'int64', UrnOptions>
  ): Vectors<A, 2>;
  multivariateHypergeometric(...args: unknown[]): unknown {
    return multivariateHypergeometric(args, this.table, this.source);
  }

  /**
   * Takes many samples, each of `nsample` different items, in one call. NumPy has no such method: the numbers are those
   * of one `choice(items, nsample, replace=False, p=p)` for each sample. Without `nsample` it is `choice`.
   *
   * @param items - The items: any array that is not empty. Or a count: from 1 to 2^63 − 1.
   * @param size - How many samples, a shape, or the options `size`, `nsample` (at most the number of items that can be
   * picked), `p` or `weights` (default equal chances; rows give a sample for each), and for a count `dtype` (`'int64'`,
   * for bigints). The shape of the result is `size` and then `nsample`.
   * @example
   * ```ts
   * defaultRng(42).select(['a', 'b', 'c', 'd'], { nsample: 2, size: 2 }); // [['a', 'd'], ['b', 'd']]
   * ```
   */
  select<T>(items: readonly T[], options?: FlatSelectOptions<undefined, undefined>): T;
  select<T>(items: readonly T[], size: Scalar | FlatSelectOptions<Scalar, undefined>): T[];
  select<T>(items: readonly T[], options: FlatSelectOptions<undefined, Scalar>): T[];
  select<From extends Population, const A extends Args>(
    items: From,
    ...rest: PickArgs<A, From, AnySelectOptions>
  ): Picks<From, At<A, 0>>;
  select(...args: unknown[]): unknown {
    return select(args, this.table, this.source);
  }

  /**
   * Gives a copy of an array in which each lane along an axis is shuffled by itself.
   *
   * @param x - The items: any array.
   * @param options - `axis`, without which all the elements are shuffled together, and `out`, which may be `x` itself.
   * @example
   * ```ts
   * defaultRng(42).permuted([[1, 2, 3], [4, 5, 6]], { axis: 1 }); // [[3, 2, 1], [4, 6, 5]]
   * ```
   */
  permuted<T>(x: readonly T[], options?: PermutedOptions<T[]>): T[];
  permuted<X extends Exclude<Population, Scalar>>(x: X, options?: PermutedOptions<Reordered<X>>): Reordered<X>;
  permuted(...args: unknown[]): unknown {
    return permuted(args, this.source);
  }

  /**
   * Makes new, independent generators for parallel work. They do not depend on how much has been drawn.
   *
   * @param count - How many: from 0 to 2^21.
   * @example
   * ```ts
   * defaultRng(42).spawn(2).map((child) => child.integers(100)); // [49, 7]
   * ```
   */
  spawn(count: number): Generator<Bits>[] {
    return this.bitGenerator.spawn(count).map((bits) => new (classOf(this))(bits));
  }

  /**
   * Makes an independent copy, which will give the same numbers and spawn the same children.
   *
   * @example
   * ```ts
   * defaultRng(42).clone().random(); // 0.7739560485559633
   * ```
   */
  clone(): Generator<Bits> {
    return new (classOf(this))(this.bitGenerator.clone());
  }

  /**
   * Gives a snapshot for `Generator.fromJSON`. `JSON.stringify` calls this.
   *
   * @example
   * ```ts
   * defaultRng(42).toJSON().stream; // 'numpy-2.5.2'
   * ```
   */
  toJSON(): Snapshot {
    return writeSnapshot('Generator', this.stream, this.bitGenerator);
  }

  /**
   * Names its class, its bit generator and its stream.
   *
   * @example
   * ```ts
   * defaultRng(42).toString(); // 'Generator(PCG64, numpy-2.5.2)'
   * ```
   */
  override toString(): string {
    return `Generator(${insideOf(this.bitGenerator).kind.name}, ${this.stream})`;
  }
}

/** The `Generator` class of a stream. */
export type GeneratorConstructor = typeof Generator;

function classOf(rng: Generator): GeneratorConstructor {
  return rng.constructor as GeneratorConstructor;
}
