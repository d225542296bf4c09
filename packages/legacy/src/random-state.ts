import type { BitGenerator, ReadOptions, Saved, Seed, Snapshot } from '@samestream/bit-generators';
import {
  BIT_CLASSES,
  type BitClasses,
  type FindClasses,
  insideOf,
  SnapshotReader,
  savedCarry,
  unpinnedClasses,
  writeSnapshot,
} from '@samestream/bit-generators/internal';
import type {
  Args,
  DrawArgs,
  Draws,
  IntegerDtype,
  Layouts,
  LeadingArgs,
  Matched,
  Param,
  PickLayout,
  Scalar,
  SharedArgs,
} from '@samestream/core';
import {
  type Assembled,
  areSmallBounds,
  assemble,
  Drawer,
  type DrawerTable,
  drawUniforms,
  INTEGER_DTYPES,
  integers,
  type Methods,
} from '@samestream/core/internal';
import {
  type Carry,
  CURRENT_STREAM,
  once,
  readCall,
  readCount,
  readIntegerDtype,
  type Source,
} from '@samestream/runtime/internal';
import { LEGACY_FAULTS } from './faults.js';
import { bitsFor, reseed } from './seeding.js';
import { getState, type LegacyState, type StateDictionary, setState, takeCarry } from './state.js';
import { LEGACY_RECIPES } from './table.js';

/** What the class takes from its stream. A pin's subclass has its own. */
export interface LegacyRules {
  readonly stream: string;
  table(): Assembled<typeof LEGACY_RECIPES>;
  readonly classes: BitClasses;
  readonly findClasses: FindClasses;
}

/** What `rand` and `randn` give for so many dimensions. */
export type OfRank<Rank extends number> = number extends Rank
  ? Layouts<'float64'>['one' | 'flat' | 'grid']
  : Layouts<'float64', Rank>[PickLayout<Rank>];

const INTEGER_OPTIONS = ['size', 'dtype', 'out'];

/**
 * NumPy's `RandomState`, frozen. After a distribution's parameters comes a `size`, or one object of options.
 *
 * @typeParam Bits - The type of its bit generator.
 */
export class RandomState<Bits extends BitGenerator = BitGenerator> extends Drawer {
  /** @internal */
  static readonly rules: LegacyRules = {
    stream: CURRENT_STREAM,
    table: once(() => assemble(LEGACY_RECIPES, [LEGACY_FAULTS])),
    classes: BIT_CLASSES,
    findClasses: unpinnedClasses,
  };

  /** The source of its bits. */
  readonly bitGenerator: Bits;
  /** @internal */
  protected readonly table: Assembled<typeof LEGACY_RECIPES> & DrawerTable;
  /** @internal */
  protected readonly methods: Methods;
  /** @internal */
  protected readonly words: Source;
  /** @internal */
  protected readonly carry: Carry;

  /**
   * Starts from a seed, on an MT19937, or draws from a bit generator.
   *
   * @param seed - An integer below 2^32, an array of those, a SeedSequence or a bit generator. Without it, the system's
   * entropy is used.
   */
  constructor(seed?: Seed | Bits);
  constructor(seed?: Seed | Bits, ...spare: unknown[]) {
    super();
    this.bitGenerator = bitsFor(new.target.rules.classes, seed, spare) as Bits;
    this.table = new.target.rules.table();
    this.methods = this.table.methods;
    this.words = insideOf(this.bitGenerator).source;
    this.carry = takeCarry(this.bitGenerator);
  }

  /** Goes on from a snapshot of this stream. */
  static fromJSON(snapshot: Saved, options?: ReadOptions): RandomState {
    // biome-ignore lint/complexity/noThisInStatic: a pin's subclass opens its own snapshots.
    const Kind = typeof this === 'function' ? this : RandomState;
    const reader = new SnapshotReader('RandomState.fromJSON', snapshot, options);
    const restored = new Kind(reader.open('RandomState', Kind.rules.stream, Kind.rules.findClasses));
    Object.assign(restored.carry, savedCarry(reader));
    return restored;
  }

  /**
   * The words, pointed at its own cached normal: several may share a bit generator.
   *
   * @internal
   */
  protected get source(): Source {
    this.words.carry = this.carry;
    return this.words;
  }

  /** Tells it from a `Generator`. */
  get api(): 'RandomState' {
    return 'RandomState';
  }

  /** The id of its stream, such as `'numpy-2.5.2'`. */
  get stream(): string {
    return classOf(this).rules.stream;
  }

  /**
   * Starts again, as `np.random.seed` does. The bit generator must be an MT19937.
   *
   * @param seed - An integer from 0 to 2^32 − 1, an array of those, or a SeedSequence. Without it, the system's entropy
   * is used.
   * @example
   * ```ts
   * random.seed(42);
   * random.rand(); // 0.3745401188473625
   * ```
   */
  seed(seed?: Seed): void;
  seed(seed?: Seed, ...spare: unknown[]): void {
    reseed(this.bitGenerator, this.carry, classOf(this).rules.classes, seed, spare);
  }

  /**
   * Gives the state as NumPy's tuple, or as its dictionary. Only an MT19937 has a tuple.
   *
   * @param options - `legacy: false` asks for the dictionary. Default true.
   * @example
   * ```ts
   * new RandomState(42).getState()[2]; // 624
   * ```
   */
  getState(options?: { legacy?: true | undefined }): LegacyState<Bits['state']>;
  getState(options: { legacy: false }): StateDictionary<Bits['state']>;
  getState(options?: { legacy?: boolean | undefined }): LegacyState<Bits['state']> | StateDictionary<Bits['state']>;
  getState(options?: { legacy?: boolean }): unknown {
    return getState(this.bitGenerator, this.carry, options);
  }

  /**
   * Moves to a saved state, which must be for the same kind of bit generator.
   *
   * @param state - NumPy's tuple or dictionary, as a value, text or bytes, alone or inside a document.
   * @param options - The `path` to it, in a document that holds several.
   * @example
   * ```ts
   * random.setState(new RandomState(42).getState());
   * random.rand(); // 0.3745401188473625
   * ```
   */
  setState(state: Saved, options?: ReadOptions): void {
    setState(this.bitGenerator, this.carry, state, options);
  }

  /**
   * Draws from the uniform distribution on [0, 1). It is another name for `random`.
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * new RandomState(42).randomSample(); // 0.3745401188473625
   * ```
   */
  randomSample<const A extends Args>(...args: DrawArgs<A, []>): Draws<A, 0>;
  randomSample<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  randomSample<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  randomSample<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  randomSample(...rest: unknown[]): unknown {
    return rest.length === 0 ? this.words.double() : drawUniforms('randomSample', this.table, this.words, rest);
  }

  /**
   * Draws from the uniform distribution on [0, 1). It is another name for `random`.
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * new RandomState(42).ranf(); // 0.3745401188473625
   * ```
   */
  ranf<const A extends Args>(...args: DrawArgs<A, []>): Draws<A, 0>;
  ranf<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  ranf<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  ranf<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  ranf(...rest: unknown[]): unknown {
    return rest.length === 0 ? this.words.double() : drawUniforms('ranf', this.table, this.words, rest);
  }

  /**
   * Draws from the uniform distribution on [0, 1). It is another name for `random`.
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * new RandomState(42).sample(); // 0.3745401188473625
   * ```
   */
  sample<const A extends Args>(...args: DrawArgs<A, []>): Draws<A, 0>;
  sample<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  sample<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  sample<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  sample(...rest: unknown[]): unknown {
    return rest.length === 0 ? this.words.double() : drawUniforms('sample', this.table, this.words, rest);
  }

  /**
   * Draws from the uniform distribution on [0, 1), in the shape that its arguments give.
   *
   * @param dimensions - The length along each axis: whole numbers, 0 or more. None gives a number, and one a
   * `Float64Array`.
   * @example
   * ```ts
   * new RandomState(42).rand(2); // [0.3745401188473625, 0.9507143064099162]
   * ```
   */
  rand<Dimensions extends readonly Scalar[]>(...dimensions: Dimensions): OfRank<Dimensions['length']>;
  rand<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  rand(...dimensions: Scalar[]): unknown {
    if (dimensions.length === 0) return this.words.double();
    return drawUniforms('rand', this.table, this.words, [sizeFrom('rand', dimensions)]);
  }

  /**
   * Draws from the normal distribution with mean 0 and standard deviation 1, in the shape that its arguments give.
   *
   * @param dimensions - The length along each axis: whole numbers, 0 or more. None gives a number, and one a
   * `Float64Array`.
   * @example
   * ```ts
   * new RandomState(42).randn(2); // [0.4967141530112327, -0.13826430117118466]
   * ```
   */
  randn<Dimensions extends readonly Scalar[]>(...dimensions: Dimensions): OfRank<Dimensions['length']>;
  randn<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  randn(...dimensions: Scalar[]): unknown {
    const { standardNormal } = this.methods;
    if (dimensions.length === 0) return standardNormal.unchecked.draw(this.source);
    return standardNormal.callAs('randn', this.source, [sizeFrom('randn', dimensions)]);
  }

  /**
   * Draws uniform integers from `low` up to but not including `high`.
   *
   * @param low - The least value: a whole number. Alone it is `high`, and the least value is 0.
   * @param high - The limit: a whole number above `low`. The results must fit the dtype, or lie within ±2^53 if there
   * is none.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int8'`, `'int16'`, `'int32'`,
   * `'int64'`, the same with `u` in front, or `'bool'`).
   * @example
   * ```ts
   * new RandomState(42).randint(100); // 51
   * new RandomState(42).randint(1, 7, 4); // [4, 5, 3, 5]
   * ```
   */
  randint<const A extends Args>(...args: DrawArgs<A, [low: Param, high?: Param], IntegerDtype>): Draws<A, 2>;
  randint<const A extends Args>(...args: LeadingArgs<A, [low: Param]>): Draws<A, 1>;
  randint<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param | undefined]>): Draws<A, 2>;
  randint<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param]>): Draws<A, 2>;
  randint(low: Param, high?: Param, ...rest: unknown[]): unknown {
    const from = (high === undefined ? 0 : low) as number;
    const to = (high === undefined ? low : high) as number;
    if (rest.length === 0 && areSmallBounds(from, to)) return from + this.table.bounded.word(this.words, to - from - 1);
    const call = readCall('randint', [low, high, ...rest], 2, INTEGER_OPTIONS);
    return integers(call, this.table.bounded, this.source, readIntegerDtype(call, INTEGER_DTYPES), false);
  }

  /**
   * Draws uniform integers from `low` to `high`, both included.
   *
   * @param low - The least value: a whole number. Alone it is `high`, and the least value is 1.
   * @param high - The greatest value: a whole number, `low` or more.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * new RandomState(42).randomIntegers(1, 6, 4); // [4, 5, 3, 5]
   * ```
   */
  randomIntegers<const A extends Args>(...args: DrawArgs<A, [low: Param, high?: Param], 'int64'>): Draws<A, 2>;
  randomIntegers<const A extends Args>(...args: LeadingArgs<A, [low: Param]>): Draws<A, 1>;
  randomIntegers<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param | undefined]>): Draws<A, 2>;
  randomIntegers<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param]>): Draws<A, 2>;
  randomIntegers(...args: unknown[]): unknown {
    const call = readCall('randomIntegers', args, 2, INTEGER_OPTIONS);
    return integers(call, this.table.bounded, this.source, readIntegerDtype(call), true, 1);
  }

  /**
   * Draws uniform integers from 0 to 2^63 − 1, which need `dtype: 'int64'`.
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * new RandomState(42).tomaxint({ dtype: 'int64' }); // 3454522818714476249n
   * ```
   */
  tomaxint<const A extends Args>(...args: DrawArgs<A, [], 'int64'>): Draws<A, 0>;
  tomaxint<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  tomaxint<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  tomaxint<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  tomaxint(...rest: unknown[]): unknown {
    return this.table.methods.tomaxint.call(this.source, ...rest);
  }

  /**
   * Makes an independent copy, which will give the same numbers.
   *
   * @example
   * ```ts
   * new RandomState(42).clone().rand(); // 0.3745401188473625
   * ```
   */
  clone(): this {
    const copy = new (classOf(this))(this.bitGenerator.clone());
    Object.assign(copy.carry, this.carry);
    return copy as this;
  }

  /**
   * Gives a snapshot for `RandomState.fromJSON`. `JSON.stringify` calls this.
   *
   * @example
   * ```ts
   * new RandomState(42).toJSON().class; // 'RandomState'
   * ```
   */
  toJSON(): Snapshot {
    return writeSnapshot('RandomState', this.stream, this.bitGenerator, this.carry);
  }

  /**
   * Names its class, its bit generator and its stream.
   *
   * @example
   * ```ts
   * new RandomState(42).toString(); // 'RandomState(MT19937, numpy-2.5.2)'
   * ```
   */
  override toString(): string {
    return `RandomState(${insideOf(this.bitGenerator).kind.name}, ${this.stream})`;
  }
}

function classOf(state: object): typeof RandomState {
  return state.constructor as typeof RandomState;
}

function sizeFrom(method: string, dimensions: unknown[]): number | number[] {
  const lengths = dimensions.map((length) => readCount(method, 'each dimension', length));
  return lengths.length === 1 ? lengths[0] : lengths;
}
