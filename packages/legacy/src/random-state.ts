// The public face of RandomState: its types and their documentation.
import type {
  BitGenerator,
  BitGeneratorState,
  MT19937,
  ReadOptions,
  Saved,
  Seed,
  Snapshot,
} from '@samestream/bit-generators';
import type {
  Choice,
  ChoiceOptions,
  CovarianceOptions,
  Data,
  Distributions,
  Grid,
  IntegerDtype,
  Multivariate,
  NdArray,
  Permutation,
  Scalar,
  Univariate,
  Vector,
} from '@samestream/core';
import { RandomState as Implementation } from './implementation.js';

/** The state of a RandomState on an MT19937, as NumPy's tuple. */
export type StateTuple = [name: 'MT19937', key: number[], pos: number, hasGauss: number, gauss: number];

/** The state of a RandomState as NumPy's dictionary: that of its bit generator, and the cached normal. */
export type StateDictionary<State = BitGeneratorState> = State & { has_gauss: number; gauss: number };

/** The call forms of `rand` and `randn`, which take the length of each axis as an argument. */
export interface ByDimensions {
  (): number;
  (length: number): Float64Array;
  (first: number, second: number, ...more: number[]): NdArray;
}

/**
 * NumPy's `RandomState`, frozen. After a distribution's parameters comes a `size`, or one object of options.
 *
 * @typeParam Bits - The type of its bit generator.
 */
export interface RandomState<Bits extends BitGenerator = BitGenerator> extends Distributions {
  /** The source of its bits. */
  readonly bitGenerator: Bits;
  /** The id of its stream, such as `'numpy-2.5.2'`. */
  readonly stream: string;

  /**
   * Starts again, as `np.random.seed` does. The bit generator must be an MT19937.
   *
   * @param seed - An integer below 2^32, an array of those, or a SeedSequence. Without it, the system's entropy is used.
   */
  seed(seed?: Seed): void;
  /**
   * The state as NumPy's dictionary.
   *
   * @param options - `legacy: false` asks for this form.
   */
  getState(options: { legacy: false }): StateDictionary<Bits['state']>;
  /** The state as NumPy's tuple. Only an MT19937 has one; any other bit generator gives the dictionary. */
  getState(options?: {
    legacy?: true;
  }): Bits['state'] extends infer State
    ? State extends { bit_generator: 'MT19937' }
      ? StateTuple
      : StateDictionary<State>
    : never;
  /**
   * Moves to a saved state, which must be for the same kind of bit generator.
   *
   * @param state - NumPy's tuple or dictionary, as a value, text or bytes, alone or inside a document.
   * @param options - The `path` to it, in a document that holds several.
   */
  setState(state: Saved, options?: ReadOptions): void;

  /** Uniform in [0, 1). */
  random: Univariate<[]>;
  /** Another name for `random`. */
  randomSample: Univariate<[]>;
  /** Uniform in [0, 1). */
  rand: ByDimensions;
  /** Normal with mean 0 and standard deviation 1. */
  randn: ByDimensions;
  /** Normal with mean 0 and standard deviation 1. */
  standardNormal: Univariate<[]>;
  /** Exponential with mean 1. */
  standardExponential: Univariate<[]>;
  /** Gamma with `shape` ≥ 0 and scale 1. */
  standardGamma: Univariate<[shape: unknown]>;
  /**
   * Uniform integers from `low` up to but not including `high`. One bound alone is `high`, and `low` is then 0. The
   * results must fit the dtype, or lie within ±2^53 if there is none.
   */
  randint: Univariate<[low: unknown], [high: unknown], IntegerDtype>;
  /** Uniform integers from `low` to `high`, both included. One bound alone is `high`, and `low` is then 1. */
  randomIntegers: Univariate<[low: unknown], [high: unknown], 'int64'>;
  /** Uniform integers from 0 to 2^63 − 1, which need `dtype: 'int64'`. */
  tomaxint: Univariate<[], [], 'int64'>;

  /** Picks from an array, or from the integers below a count. */
  choice: Choice<ChoiceOptions>;
  /**
   * Shuffles an array in place, along its first axis.
   *
   * @param x - Any array.
   */
  shuffle(x: Data | NdArray<Data>): void;
  /** A copy of an array shuffled along its first axis, or the integers below a count in random order. */
  permutation: Permutation<never>;

  /** Counts in each category after `n` ≥ 0 trials. `pvals` lie in [0, 1], and the last is taken to be what the others leave. */
  multinomial: Multivariate<[n: Scalar, pvals: Vector], 'int64'>;
  /**
   * Correlated normals. `cov` is a finite square matrix that matches `mean`. Within 1e-9 of NumPy's, up to 25
   * dimensions with distinct eigenvalues.
   */
  multivariateNormal: Multivariate<[mean: Vector | NdArray<Data>, cov: Grid], never, CovarianceOptions>;

  /** An independent copy, which will give the same numbers. */
  clone(): RandomState<Bits>;
  /** A snapshot for `RandomState.fromJSON`. `JSON.stringify` calls this. */
  toJSON(): Snapshot;
}

/** The `RandomState` class of a stream. */
export interface RandomStateConstructor {
  /** @param seed - An integer below 2^32, an array of those, or a SeedSequence. Without it, the system's entropy is used. */
  new (seed?: Seed): RandomState<MT19937>;
  /** @param bitGenerator - Any of the five. Several generators may share one. */
  new <Bits extends BitGenerator>(bitGenerator: Bits): RandomState<Bits>;
  readonly prototype: RandomState;
  /**
   * Goes on from a snapshot of this stream.
   *
   * @param snapshot - What `JSON.stringify(randomState)` gave, as text, as bytes or parsed, alone or inside a document.
   * @param options - The `path` to it, in a document that holds several.
   */
  fromJSON(snapshot: Saved, options?: ReadOptions): RandomState;
}

/** The class of {@link (RandomState:interface)}, with the numbers of NumPy 2.5.2's. */
export const RandomState = Implementation as unknown as RandomStateConstructor;
