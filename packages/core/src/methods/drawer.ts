import type { Data, Grid, NdArray, NdArrayLike, Param, Scalar, TypedArray, Vector } from '@samestream/runtime';
import { RULES } from '../call/rules.js';
import { drawBytes } from '../integers/bytes.js';
import { choice } from '../picks/choice.js';
import { permutation, shuffleInPlace } from '../picks/shuffling.js';
import type {
  ApiName,
  Args,
  At,
  Checked,
  GeneratorOnly,
  Receiver,
  VectorArgs,
  VectorOrRows,
} from '../types/arguments.js';
import type { CovarianceOptions, FactorOptions } from '../types/distributions.js';
import type {
  AnyChoiceOptions,
  AxisOptions,
  CountOptions,
  FlatChoiceOptions,
  Permuted,
  PickArgs,
  Picks,
  Population,
} from '../types/picks.js';
import type { Assumed, MeanAxes, Multinomials, RowAxesOn, Vectors } from '../types/results.js';
import { drawDirichlet } from '../vectors/dirichlet.js';
import { drawMultinomial } from '../vectors/multinomial.js';
import { multivariateNormal } from '../vectors/multivariate-normal.js';
import { DiscreteMethods } from './discrete.js';

/** All the methods that `Generator` and `RandomState` both have. This class adds vectors, picks and shuffles. */
export abstract class Drawer extends DiscreteMethods {
  /**
   * Draws proportions that sum to 1, from the Dirichlet distribution.
   *
   * @param alpha - The concentration of each part: above 0. A `Generator` also takes 0, and rows, with a draw for each.
   * @param size - How many vectors, a shape, or the option `size`. It adds axes in front.
   * @example
   * ```ts
   * defaultRng(42).dirichlet([1, 2, 3]); // ≈ [0.317, 0.086, 0.596]
   * new RandomState(42).dirichlet([1, 2, 3]); // ≈ [0.109, 0.141, 0.75]
   * ```
   */
  dirichlet<const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    ...args: VectorArgs<A, [alpha: VectorOrRows<Api>]>
  ): Vectors<A, 1, RowAxesOn<Api, A[0]>>;
  dirichlet(...args: unknown[]): unknown {
    const modern = this.api === 'Generator';
    return drawDirichlet(args, this.table.dirichlet, this.source, modern ? RULES.notNegative : RULES.positive, modern);
  }

  /**
   * Draws the count in each category after `n` trials, from the multinomial distribution.
   *
   * @param n - The number of trials: a whole number from 0 to 2^63 − 1. On a `Generator` it broadcasts with the rows of
   * `pvals`.
   * @param pvals - The probability of each category: from 0 to 1. The last is taken to be what the others leave.
   * @param size - How many vectors, a shape, or the options `size` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).multinomial(10, [0.2, 0.3, 0.5]); // [3, 2, 5]
   * new RandomState(42).multinomial(10, [0.2, 0.3, 0.5], 2); // [[1, 6, 3], [3, 3, 4]]
   * ```
   */
  multinomial<const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    ...args: VectorArgs<A, [n: GeneratorOnly<Api, Param, Scalar>, pvals: VectorOrRows<Api>], 'int64'>
  ): Multinomials<A>;
  multinomial(...args: unknown[]): unknown {
    return drawMultinomial(args, this.table.multinomial, this.source, this.api === 'Generator');
  }

  /**
   * Draws correlated normals, from the multivariate normal distribution. They are within 1e-9 of NumPy's, up to 25
   * dimensions with distinct eigenvalues.
   *
   * @param mean - The mean of each component: any numbers. A `Generator` also takes rows, with a draw for each. For
   * the result's type to show that, an `NdArray` of rows needs its two dimensions in its type: `NdArray<Float64Array, 2>`.
   * @param cov - The covariance matrix: finite, symmetric, positive-semidefinite, and as wide as `mean`.
   * @param size - How many vectors, a shape, or the options `size`, `checkValid` (`'warn'`, the default, `'raise'` or
   * `'ignore'`) and `tol` (default 1e-8). A `Generator` also has `method`: `'svd'`, the default, `'eigh'` or
   * `'cholesky'`.
   * @example
   * ```ts
   * defaultRng(42).multivariateNormal([0, 10], [[1, 0.5], [0.5, 2]]); // ≈ [-0.682, 10.773]
   * new RandomState(42).multivariateNormal([0, 10], [[1, 0.5], [0.5, 2]]); // ≈ [0.169, 10.729]
   * ```
   */
  multivariateNormal<const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    ...args: VectorArgs<
      A,
      [mean: VectorOrRows<Api>, cov: Grid],
      never,
      CovarianceOptions & GeneratorOnly<Api, FactorOptions>
    >
  ): Vectors<A, 2, MeanAxes<Api, Assumed<A[0], Vector>>>;
  multivariateNormal(...args: unknown[]): unknown {
    return multivariateNormal(args, this.table, this.source);
  }

  /**
   * Draws random bytes.
   *
   * @param length - How many: from 0 to 2^31 − 1.
   * @example
   * ```ts
   * defaultRng(42).bytes(4); // [136, 38, 217, 22]
   * new RandomState(42).bytes(4); // [102, 220, 225, 95]
   * ```
   */
  bytes(length: Scalar): Uint8Array {
    return drawBytes(length, this.table.wordsForBytes, this.source);
  }

  /**
   * Picks items from an array, or integers from below a count.
   *
   * @param a - The items: any array that is not empty. Or a count: from 1 to 2^63 − 1.
   * @param size - How many, a shape, or the options `size`, `replace` (default true), `p` or `weights` (default equal
   * chances), and for a count `dtype` (`'int64'`, for bigints). A `Generator` also has `axis` (default 0) and `shuffle`
   * (default true), and takes rows of `p` or `weights`, with a pick for each.
   * @example
   * ```ts
   * defaultRng(42).choice(['a', 'b', 'c'], { p: [0.1, 0.3, 0.6] }); // 'c'
   * new RandomState(42).choice(10, { size: 3, replace: false }); // [8, 1, 5]
   * ```
   */
  choice<T, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    a: readonly T[],
    options?: FlatChoiceOptions<Api> & { size?: undefined },
  ): T;
  choice<T, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    a: readonly T[],
    size: Scalar | (FlatChoiceOptions<Api> & { size: Scalar }),
  ): T[];
  choice<From extends TypedArray, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    a: From,
    size: Scalar | (FlatChoiceOptions<Api> & { size: Scalar }),
  ): From;
  choice<From extends Population, const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    a: From,
    ...rest: PickArgs<A, From, AnyChoiceOptions<Api>>
  ): Picks<From, At<A, 0>, Api>;
  choice(...args: unknown[]): unknown {
    const a = args[0];
    // One pick is by far the commonest call.
    if (args.length === 1 && Array.isArray(a) && a.length > 1)
      return a[this.table.bounded.word(this.source, a.length - 1)];
    return choice(args, this.table, this.source, this.api === 'Generator' ? ['axis', 'shuffle'] : []);
  }

  /**
   * Shuffles an array in place.
   *
   * @param x - The items: any array that can be written.
   * @param options - A `Generator` has `axis`, along which slices change places. Default 0.
   * @example
   * ```ts
   * const cards = ['a', 'b', 'c', 'd'];
   * defaultRng(42).shuffle(cards);
   * cards; // ['d', 'c', 'b', 'a']
   * ```
   */
  shuffle<Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    x: Data | NdArrayLike,
    options?: GeneratorOnly<Api, AxisOptions, never>,
  ): void;
  shuffle(...args: unknown[]): void {
    shuffleInPlace(args, this.table, this.source, this.api === 'Generator' ? ['axis'] : []);
  }

  /**
   * Gives a shuffled copy of an array, or the integers below a count in random order.
   *
   * @param x - The items: any array. Or a count: from 0 to 2^31 − 1.
   * @param options - For a count, `dtype` (`'int64'`, for bigints). For an array, a `Generator` has `axis`, along which
   * slices change places. Default 0.
   * @example
   * ```ts
   * defaultRng(42).permutation(5); // [4, 2, 3, 1, 0]
   * new RandomState(42).permutation(['a', 'b', 'c', 'd']); // ['b', 'd', 'a', 'c']
   * ```
   */
  permutation<T, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    x: readonly T[],
    options?: GeneratorOnly<Api, AxisOptions, never>,
  ): T[];
  permutation<X extends TypedArray | NdArray<Data>, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    x: X,
    options?: GeneratorOnly<Api, AxisOptions, never>,
  ): X;
  permutation(x: Scalar, options?: { dtype?: undefined }): Float64Array;
  permutation<X extends Population, const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    x: X,
    ...rest: Checked<A, [options?: X extends Scalar ? CountOptions : GeneratorOnly<Api, AxisOptions, never>]>
  ): Permuted<X, At<A, 0>>;
  permutation(...args: unknown[]): unknown {
    return permutation(args, this.source, this.api === 'Generator' ? ['axis'] : []);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return String(this);
  }
}
