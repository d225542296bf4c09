// The public face of Generator: its types and their documentation.
import {
  type BitGenerator,
  PCG64,
  type ReadOptions,
  type Saved,
  type Seed,
  type Snapshot,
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
  TypedArray,
  Univariate,
  Vector,
} from '@samestream/core';
import type { Multinomial, Select } from './call-forms.js';
import { Generator as Implementation, makeDefaultRng } from './implementation.js';

/**
 * NumPy's `Generator`. After a distribution's parameters comes a `size`, or one object of options.
 *
 * @typeParam Bits - The type of its bit generator.
 */
export interface Generator<Bits extends BitGenerator = BitGenerator> extends Distributions {
  /** The source of its bits. */
  readonly bitGenerator: Bits;
  /** The id of its stream, such as `'numpy-2.5.2'`. Pass it to `pin` to get these numbers from any later release. */
  readonly stream: string;

  /** Uniform in [0, 1). */
  random: Univariate<[], [], 'float64' | 'float32'>;
  /** Normal with mean 0 and standard deviation 1. */
  standardNormal: Univariate<[], [], 'float64' | 'float32'>;
  /** Exponential with mean 1, by the ziggurat (`method: 'zig'`, the default) or by inversion (`'inv'`). */
  standardExponential: Univariate<[], [], 'float64' | 'float32', { method?: 'zig' | 'inv' }>;
  /** Gamma with `shape` ≥ 0 and scale 1. */
  standardGamma: Univariate<[shape: unknown], [], 'float64' | 'float32'>;
  /**
   * Uniform integers from `low` up to `high`, which is left out unless `endpoint` is true. One bound alone is `high`,
   * and `low` is then 0. The results must fit the dtype, or lie within ±2^53 if there is none.
   */
  integers: Univariate<[low: unknown], [high: unknown], IntegerDtype, { endpoint?: boolean }>;

  /**
   * Picks from an array along `axis` (default 0), or from the integers below a count. Without replacement,
   * `shuffle: false` is faster and leaves the picks in no particular order.
   */
  choice: Choice<ChoiceOptions & { axis?: number; shuffle?: boolean }>;
  /**
   * Takes `size` samples, each of `nsample` different items, in one call; the shape is `size` + `[nsample]`. NumPy has
   * no such method: the numbers are those of one `choice(items, nsample, replace=False, p=p)` for each sample.
   * Without `nsample` it is `choice(items, { size, p })`.
   */
  select: Select;
  /**
   * Shuffles an array in place.
   *
   * @param x - Any array.
   * @param options - The `axis` along which slices change places. The default is 0.
   */
  shuffle(x: Data | NdArray<Data>, options?: { axis?: number }): void;
  /** A copy of an array shuffled along `axis` (default 0), or the integers below a count in random order. */
  permutation: Permutation<{ axis?: number }>;
  /**
   * A copy in which each lane along an axis is shuffled by itself.
   *
   * @param x - Any array.
   * @param options - Without an `axis`, all the elements are shuffled together. `out` may be `x` itself.
   */
  permuted<A extends TypedArray | NdArray<Data>>(x: A, options?: { axis?: number; out?: A }): A;
  /** The same for plain and nested arrays. */
  permuted<T>(x: readonly T[], options?: { axis?: number; out?: T[] }): T[];

  /**
   * Counts in each category after `n` ≥ 0 trials. `pvals` lie in [0, 1], and the last is taken to be what the others
   * leave. `n` and the rows of `pvals` broadcast.
   */
  multinomial: Multinomial;
  /**
   * Counts of each colour among `nsample` items drawn without replacement. `colors` sum to at most 2^63 − 1. The
   * method `'count'` holds every item in memory, so it stops at 2^31 − 1; the default is `'marginals'`.
   */
  multivariateHypergeometric: Multivariate<
    [colors: Vector, nsample: Scalar],
    'int64',
    { method?: 'marginals' | 'count' }
  >;
  /**
   * Correlated normals. `cov` is a finite square matrix that matches `mean`; the default `method` of factorising it is
   * `'svd'`. Within 1e-9 of NumPy's, up to 25 dimensions with distinct eigenvalues.
   */
  multivariateNormal: Multivariate<
    [mean: Vector | NdArray<Data>, cov: Grid],
    never,
    CovarianceOptions & { method?: 'svd' | 'eigh' | 'cholesky' }
  >;

  /**
   * New, independent generators for parallel work.
   *
   * @param count - How many, from 0 to 2^24.
   */
  spawn(count: number): Generator<Bits>[];
  /** An independent copy, which will give the same numbers and spawn the same children. */
  clone(): Generator<Bits>;
  /** A snapshot for `Generator.fromJSON`. `JSON.stringify` calls this. */
  toJSON(): Snapshot;
}

/** The `Generator` class of a stream. */
export interface GeneratorConstructor {
  /** @param bitGenerator - Any of the five. Several generators may share one. */
  new <Bits extends BitGenerator>(bitGenerator: Bits): Generator<Bits>;
  readonly prototype: Generator;
  /**
   * Goes on from a snapshot of this stream.
   *
   * @param snapshot - What `JSON.stringify(rng)` gave, as text, as bytes or parsed, alone or inside a document.
   * @param options - The `path` to it, in a document that holds several.
   */
  fromJSON(snapshot: Saved, options?: ReadOptions): Generator;
}

/** The `defaultRng` function of a stream. */
export interface DefaultRng {
  /** @param seed - Safe non-negative integers, bigints or a SeedSequence. Without it, the system's entropy is used. */
  (seed?: Seed): Generator<PCG64>;
  /** @param source - A bit generator to draw from, or a Generator or RandomState whose bit generator is to be shared. */
  <Bits extends BitGenerator>(source: Bits | { readonly bitGenerator: Bits }): Generator<Bits>;
}

/** The class of {@link (Generator:interface)}, on the stream of NumPy 2.5.2. */
export const Generator = Implementation as unknown as GeneratorConstructor;

/** A Generator on a PCG64, like `numpy.random.default_rng`. */
export const defaultRng = /* @__PURE__ */ makeDefaultRng(Implementation, { PCG64 }) as unknown as DefaultRng;
