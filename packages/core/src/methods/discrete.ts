import type { Param } from '@samestream/runtime';
import type { Args, DrawArgs, LeadingArgs, SharedArgs } from '../types/arguments.js';
import type { Draws } from '../types/results.js';
import { ContinuousMethods } from './continuous.js';

/** The discrete distributions of `Generator` and `RandomState`. */
export abstract class DiscreteMethods extends ContinuousMethods {
  /**
   * Draws from the binomial distribution: the successes in `n` trials.
   *
   * @param n - The number of trials: a whole number from 0 to 2^63 − 1.
   * @param p - The probability of success: from 0 to 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).binomial(10, 0.5); // 6
   * new RandomState(42).binomial(10, 0.5, 3); // [4, 8, 6]
   * ```
   */
  binomial<const A extends Args>(...args: DrawArgs<A, [n: Param, p: Param], 'int64'>): Draws<A, 2>;
  binomial<const A extends Args>(...args: SharedArgs<A, [n: Param, p: Param]>): Draws<A, 2>;
  binomial(n: Param, p: Param, ...rest: unknown[]): unknown {
    const { binomial } = this.methods;
    // With so few trials, no stream can fail to give an answer.
    if (
      rest.length === 0 &&
      typeof n === 'number' &&
      n === (n & 0xfffff) &&
      typeof p === 'number' &&
      p > 0 &&
      p < 1 &&
      n > 0
    )
      return binomial.unchecked.draw(this.source, n, p);
    return binomial.call(this.source, n, p, ...rest);
  }

  /**
   * Draws from the geometric distribution: the trials up to and including the first success.
   *
   * @param p - The probability of success: above 0 and at most 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).geometric(0.1); // 23
   * new RandomState(42).geometric(0.1, 3); // [5, 29, 13]
   * ```
   */
  geometric<const A extends Args>(...args: DrawArgs<A, [p: Param], 'int64'>): Draws<A, 1>;
  geometric<const A extends Args>(...args: LeadingArgs<A, [p: Param]>): Draws<A, 1>;
  geometric<const A extends Args>(...args: SharedArgs<A, [p: Param]>): Draws<A, 1>;
  geometric(p: Param, ...rest: unknown[]): unknown {
    const { geometric } = this.methods;
    // In this range no stream can fail to give an answer.
    if (rest.length === 0 && typeof p === 'number' && p > 1e-6 && p < 0.33)
      return geometric.unchecked.draw(this.source, p);
    return geometric.call(this.source, p, ...rest);
  }

  /**
   * Draws from the hypergeometric distribution: the good items in a sample without replacement.
   *
   * @param ngood - The number of good items: a whole number, 0 or more.
   * @param nbad - The number of bad items: a whole number, 0 or more. `ngood` + `nbad` is at most 2^63 − 1.
   * @param nsample - The size of the sample: a whole number from 0 (on a `RandomState`, 1) to `ngood` + `nbad`.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).hypergeometric(20, 30, 10); // 4
   * new RandomState(42).hypergeometric(20, 30, 10, 3); // [5, 2, 3]
   * ```
   */
  hypergeometric<const A extends Args>(
    ...args: DrawArgs<A, [ngood: Param, nbad: Param, nsample: Param], 'int64'>
  ): Draws<A, 3>;
  hypergeometric<const A extends Args>(
    ...args: SharedArgs<A, [ngood: Param, nbad: Param, nsample: Param]>
  ): Draws<A, 3>;
  hypergeometric(ngood: Param, nbad: Param, nsample: Param, ...rest: unknown[]): unknown {
    return this.methods.hypergeometric.call(this.source, ngood, nbad, nsample, ...rest);
  }

  /**
   * Draws from the logarithmic series distribution, on 1, 2, 3 and so on.
   *
   * @param p - The shape: at least 0 and below 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).logseries(0.9); // 1
   * new RandomState(42).logseries(0.9, 3); // [9, 2, 2]
   * ```
   */
  logseries<const A extends Args>(...args: DrawArgs<A, [p: Param], 'int64'>): Draws<A, 1>;
  logseries<const A extends Args>(...args: LeadingArgs<A, [p: Param]>): Draws<A, 1>;
  logseries<const A extends Args>(...args: SharedArgs<A, [p: Param]>): Draws<A, 1>;
  logseries(p: Param, ...rest: unknown[]): unknown {
    return this.methods.logseries.call(this.source, p, ...rest);
  }

  /**
   * Draws from the negative binomial distribution: the failures before `n` successes.
   *
   * @param n - The number of successes: above 0, and not necessarily whole.
   * @param p - The probability of success: at most 1. A `RandomState` takes 0; a `Generator` needs (1 − p)/p × (n +
   * 10√n) to be at most 9.2e18.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).negativeBinomial(5, 0.5); // 6
   * new RandomState(42).negativeBinomial(5, 0.5, 3); // [3, 2, 3]
   * ```
   */
  negativeBinomial<const A extends Args>(...args: DrawArgs<A, [n: Param, p: Param], 'int64'>): Draws<A, 2>;
  negativeBinomial<const A extends Args>(...args: SharedArgs<A, [n: Param, p: Param]>): Draws<A, 2>;
  negativeBinomial(n: Param, p: Param, ...rest: unknown[]): unknown {
    return this.methods.negativeBinomial.call(this.source, n, p, ...rest);
  }

  /**
   * Draws from the Poisson distribution.
   *
   * @param lam - The mean: from 0 to 9.2e18. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).poisson(4); // 6
   * new RandomState(42).poisson(4, 3); // [5, 4, 4]
   * ```
   */
  poisson<const A extends Args>(...args: DrawArgs<A, [lam?: Param], 'int64'>): Draws<A, 1>;
  poisson<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  poisson<const A extends Args>(...args: LeadingArgs<A, [lam: Param]>): Draws<A, 1>;
  poisson<const A extends Args>(...args: LeadingArgs<A, [lam: Param | undefined]>): Draws<A, 1>;
  poisson<const A extends Args>(...args: SharedArgs<A, [lam: Param | undefined]>): Draws<A, 1>;
  poisson<const A extends Args>(...args: SharedArgs<A, [lam: Param]>): Draws<A, 1>;
  poisson(lam?: Param, ...rest: unknown[]): unknown {
    const { poisson } = this.methods;
    if (rest.length === 0 && typeof lam === 'number' && lam > 0 && lam < 1e6)
      return poisson.unchecked.draw(this.source, lam);
    return poisson.call(this.source, lam, ...rest);
  }

  /**
   * Draws from the Zipf (zeta) distribution, on 1 to 2^63 − 1.
   *
   * @param a - The exponent: above 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
   * @example
   * ```ts
   * defaultRng(42).zipf(2); // 4
   * new RandomState(42).zipf(2, 3); // [1, 3, 1]
   * ```
   */
  zipf<const A extends Args>(...args: DrawArgs<A, [a: Param], 'int64'>): Draws<A, 1>;
  zipf<const A extends Args>(...args: LeadingArgs<A, [a: Param]>): Draws<A, 1>;
  zipf<const A extends Args>(...args: SharedArgs<A, [a: Param]>): Draws<A, 1>;
  zipf(a: Param, ...rest: unknown[]): unknown {
    return this.methods.zipf.call(this.source, a, ...rest);
  }
}
