import type { Param, Scalar } from '@samestream/runtime';
import type { Args, DrawArgs, LeadingArgs, Matched, SharedArgs } from '../types/arguments.js';
import type { Draws } from '../types/results.js';
import { StandardMethods } from './standard.js';

// A cheap law that no stream can refuse draws its single values in its own method, which gives the engine a call site
// to inline. A shared helper would see every law, and be several times slower.
//
// A method's first overload takes every call. The others only let the compiler call one of several methods, as in
// `rng[name](2, 1)`: copy them from a method with the same number of required and optional parameters.

/** The continuous distributions of `Generator` and `RandomState`. */
export abstract class ContinuousMethods extends StandardMethods {
  /**
   * Draws from the beta distribution, on [0, 1].
   *
   * @param a - The first shape, α: above 0.
   * @param b - The second shape, β: above 0.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).beta(2, 5); // 0.24395464376443093
   * new RandomState(42).beta(2, 5, 2); // [0.35367665723356584, 0.2485580660782393]
   * ```
   */
  beta<const A extends Args>(...args: DrawArgs<A, [a: Param, b: Param]>): Draws<A, 2>;
  beta<const A extends Args>(...args: SharedArgs<A, [a: Param, b: Param]>): Draws<A, 2>;
  beta(a: Param, b: Param, ...rest: unknown[]): unknown {
    return this.methods.beta.call(this.source, a, b, ...rest);
  }

  /**
   * Draws from the chi-square distribution: a sum of `df` squared standard normals.
   *
   * @param df - The degrees of freedom: above 0.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).chisquare(3); // 3.0554394899785056
   * new RandomState(42).chisquare(3, 2); // [3.579246352985752, 2.0472117146208575]
   * ```
   */
  chisquare<const A extends Args>(...args: DrawArgs<A, [df: Param]>): Draws<A, 1>;
  chisquare<const A extends Args>(...args: LeadingArgs<A, [df: Param]>): Draws<A, 1>;
  chisquare<const A extends Args>(...args: SharedArgs<A, [df: Param]>): Draws<A, 1>;
  chisquare(df: Param, ...rest: unknown[]): unknown {
    const { chisquare } = this.methods;
    if (rest.length === 0 && chisquare.takes(df)) return chisquare.unchecked.draw(this.source, df);
    return chisquare.call(this.source, df, ...rest);
  }

  /**
   * Draws from the exponential distribution.
   *
   * @param scale - The mean, which is 1 / rate: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).exponential(2); // 4.808417207931989
   * new RandomState(42).exponential(2, 2); // [0.9385361799537182, 6.020242861835042]
   * ```
   */
  exponential<const A extends Args>(...args: DrawArgs<A, [scale?: Param]>): Draws<A, 1>;
  exponential<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  exponential<const A extends Args>(...args: LeadingArgs<A, [scale: Param]>): Draws<A, 1>;
  exponential<const A extends Args>(...args: LeadingArgs<A, [scale: Param | undefined]>): Draws<A, 1>;
  exponential<const A extends Args>(...args: SharedArgs<A, [scale: Param | undefined]>): Draws<A, 1>;
  exponential<const A extends Args>(...args: SharedArgs<A, [scale: Param]>): Draws<A, 1>;
  exponential(scale?: Param, ...rest: unknown[]): unknown {
    const { exponential } = this.methods;
    if (rest.length === 0 && exponential.takes(scale)) return exponential.unchecked.draw(this.source, scale ?? 1);
    return exponential.call(this.source, scale, ...rest);
  }

  /**
   * Draws from Fisher's F distribution: the ratio of two chi-squares, each over its degrees of freedom.
   *
   * @param dfnum - The numerator's degrees of freedom: above 0.
   * @param dfden - The denominator's degrees of freedom: above 0.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).f(5, 10); // 0.816579730005142
   * new RandomState(42).f(5, 10, 2); // [1.363934553740093, 0.8805874935975696]
   * ```
   */
  f<const A extends Args>(...args: DrawArgs<A, [dfnum: Param, dfden: Param]>): Draws<A, 2>;
  f<const A extends Args>(...args: SharedArgs<A, [dfnum: Param, dfden: Param]>): Draws<A, 2>;
  f(dfnum: Param, dfden: Param, ...rest: unknown[]): unknown {
    const { f } = this.methods;
    if (rest.length === 0 && f.takes(dfnum, dfden)) return f.unchecked.draw(this.source, dfnum, dfden);
    return f.call(this.source, dfnum, dfden, ...rest);
  }

  /**
   * Draws from the gamma distribution, whose mean is `shape` × `scale`.
   *
   * @param shape - The shape, k: 0 or more.
   * @param scale - The scale, which is 1 / rate: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).gamma(2, 3); // 6.275451811499848
   * new RandomState(42).gamma(2, 3, 2); // [7.18103816960771, 4.483394190646763]
   * ```
   */
  gamma<const A extends Args>(...args: DrawArgs<A, [shape: Param, scale?: Param]>): Draws<A, 2>;
  gamma<const A extends Args>(...args: LeadingArgs<A, [shape: Param]>): Draws<A, 1>;
  gamma<const A extends Args>(...args: SharedArgs<A, [shape: Param, scale: Param | undefined]>): Draws<A, 2>;
  gamma<const A extends Args>(...args: SharedArgs<A, [shape: Param, scale: Param]>): Draws<A, 2>;
  gamma(shape: Param, scale?: Param, ...rest: unknown[]): unknown {
    const { gamma } = this.methods;
    if (rest.length === 0 && gamma.takes(shape, scale)) return gamma.unchecked.draw(this.source, shape, scale ?? 1);
    return gamma.call(this.source, shape, scale, ...rest);
  }

  /**
   * Draws from the Gumbel distribution, of the largest extreme value.
   *
   * @param loc - The mode: any number. Default 0.
   * @param scale - The scale: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).gumbel(0, 2); // -0.7935560666001952
   * new RandomState(42).gumbel(0, 2, 2); // [1.5131621068576706, -2.203960840889126]
   * ```
   */
  gumbel<const A extends Args>(...args: DrawArgs<A, [loc?: Param, scale?: Param]>): Draws<A, 2>;
  gumbel<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  gumbel<const A extends Args>(...args: LeadingArgs<A, [loc: Param]>): Draws<A, 1>;
  gumbel<const A extends Args>(...args: LeadingArgs<A, [loc: Param | undefined]>): Draws<A, 1>;
  gumbel<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param | undefined]>): Draws<A, 2>;
  gumbel<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param]>): Draws<A, 2>;
  gumbel(loc?: Param, scale?: Param, ...rest: unknown[]): unknown {
    const { gumbel } = this.methods;
    if (rest.length === 0 && gumbel.takes(loc, scale)) return gumbel.unchecked.draw(this.source, loc ?? 0, scale ?? 1);
    return gumbel.call(this.source, loc, scale, ...rest);
  }

  /**
   * Draws from the Laplace (double exponential) distribution.
   *
   * @param loc - The mean: any number. Default 0.
   * @param scale - The mean distance from `loc`: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).laplace(0, 2); // 1.5877572852834136
   * new RandomState(42).laplace(0, 2, 2); // [-0.5778183495486787, 4.633948500715152]
   * ```
   */
  laplace<const A extends Args>(...args: DrawArgs<A, [loc?: Param, scale?: Param]>): Draws<A, 2>;
  laplace<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  laplace<const A extends Args>(...args: LeadingArgs<A, [loc: Param]>): Draws<A, 1>;
  laplace<const A extends Args>(...args: LeadingArgs<A, [loc: Param | undefined]>): Draws<A, 1>;
  laplace<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param | undefined]>): Draws<A, 2>;
  laplace<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param]>): Draws<A, 2>;
  laplace(loc?: Param, scale?: Param, ...rest: unknown[]): unknown {
    const { laplace } = this.methods;
    if (rest.length === 0 && laplace.takes(loc, scale))
      return laplace.unchecked.draw(this.source, loc ?? 0, scale ?? 1);
    return laplace.call(this.source, loc, scale, ...rest);
  }

  /**
   * Draws from the logistic distribution.
   *
   * @param loc - The mean: any number. Default 0.
   * @param scale - The scale: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).logistic(0, 2); // 2.4615712627710136
   * new RandomState(42).logistic(0, 2, 2); // [-1.0255765307148512, 5.919159510955579]
   * ```
   */
  logistic<const A extends Args>(...args: DrawArgs<A, [loc?: Param, scale?: Param]>): Draws<A, 2>;
  logistic<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  logistic<const A extends Args>(...args: LeadingArgs<A, [loc: Param]>): Draws<A, 1>;
  logistic<const A extends Args>(...args: LeadingArgs<A, [loc: Param | undefined]>): Draws<A, 1>;
  logistic<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param | undefined]>): Draws<A, 2>;
  logistic<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param]>): Draws<A, 2>;
  logistic(loc?: Param, scale?: Param, ...rest: unknown[]): unknown {
    const { logistic } = this.methods;
    if (rest.length === 0 && logistic.takes(loc, scale))
      return logistic.unchecked.draw(this.source, loc ?? 0, scale ?? 1);
    return logistic.call(this.source, loc, scale, ...rest);
  }

  /**
   * Draws from the log-normal distribution: the exponential of a normal.
   *
   * @param mean - The mean of that normal: any number. Default 0.
   * @param sigma - The standard deviation of that normal: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).lognormal(0, 0.5); // 1.164577709136176
   * new RandomState(42).lognormal(0, 0.5, 2); // [1.281917593133818, 0.9332033485602264]
   * ```
   */
  lognormal<const A extends Args>(...args: DrawArgs<A, [mean?: Param, sigma?: Param]>): Draws<A, 2>;
  lognormal<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  lognormal<const A extends Args>(...args: LeadingArgs<A, [mean: Param]>): Draws<A, 1>;
  lognormal<const A extends Args>(...args: LeadingArgs<A, [mean: Param | undefined]>): Draws<A, 1>;
  lognormal<const A extends Args>(...args: SharedArgs<A, [mean: Param, sigma: Param | undefined]>): Draws<A, 2>;
  lognormal<const A extends Args>(...args: SharedArgs<A, [mean: Param, sigma: Param]>): Draws<A, 2>;
  lognormal(mean?: Param, sigma?: Param, ...rest: unknown[]): unknown {
    const { lognormal } = this.methods;
    if (rest.length === 0 && lognormal.takes(mean, sigma))
      return lognormal.unchecked.draw(this.source, mean ?? 0, sigma ?? 1);
    return lognormal.call(this.source, mean, sigma, ...rest);
  }

  /**
   * Draws from the noncentral chi-square distribution.
   *
   * @param df - The degrees of freedom: above 0.
   * @param nonc - The noncentrality: 0 or more.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).noncentralChisquare(3, 2); // 4.948464893769291
   * new RandomState(42).noncentralChisquare(3, 2, 2); // [1.0299416915118464, 3.3428827765451437]
   * ```
   */
  noncentralChisquare<const A extends Args>(...args: DrawArgs<A, [df: Param, nonc: Param]>): Draws<A, 2>;
  noncentralChisquare<const A extends Args>(...args: SharedArgs<A, [df: Param, nonc: Param]>): Draws<A, 2>;
  noncentralChisquare(df: Param, nonc: Param, ...rest: unknown[]): unknown {
    return this.methods.noncentralChisquare.call(this.source, df, nonc, ...rest);
  }

  /**
   * Draws from the noncentral F distribution.
   *
   * @param dfnum - The numerator's degrees of freedom: above 0.
   * @param dfden - The denominator's degrees of freedom: above 0.
   * @param nonc - The noncentrality: 0 or more.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).noncentralF(5, 10, 2); // 1.2656711365740423
   * new RandomState(42).noncentralF(5, 10, 2, 2); // [2.417936405464196, 0.9841567008957902]
   * ```
   */
  noncentralF<const A extends Args>(...args: DrawArgs<A, [dfnum: Param, dfden: Param, nonc: Param]>): Draws<A, 3>;
  noncentralF<const A extends Args>(...args: SharedArgs<A, [dfnum: Param, dfden: Param, nonc: Param]>): Draws<A, 3>;
  noncentralF(dfnum: Param, dfden: Param, nonc: Param, ...rest: unknown[]): unknown {
    return this.methods.noncentralF.call(this.source, dfnum, dfden, nonc, ...rest);
  }

  /**
   * Draws from the normal (Gaussian) distribution.
   *
   * @param loc - The mean: any number. Default 0.
   * @param scale - The standard deviation: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).normal(10, 2); // 10.609434159508863
   * new RandomState(42).normal(10, 2, 2); // [10.993428306022466, 9.723471397657631]
   * ```
   */
  normal<const A extends Args>(...args: DrawArgs<A, [loc?: Param, scale?: Param]>): Draws<A, 2>;
  normal<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  normal<const A extends Args>(...args: LeadingArgs<A, [loc: Param]>): Draws<A, 1>;
  normal<const A extends Args>(...args: LeadingArgs<A, [loc: Param | undefined]>): Draws<A, 1>;
  normal<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param | undefined]>): Draws<A, 2>;
  normal<const A extends Args>(...args: SharedArgs<A, [loc: Param, scale: Param]>): Draws<A, 2>;
  normal(loc?: Param, scale?: Param, ...rest: unknown[]): unknown {
    const { normal } = this.methods;
    if (rest.length === 0 && normal.takes(loc, scale)) return normal.unchecked.draw(this.source, loc ?? 0, scale ?? 1);
    return normal.call(this.source, loc, scale, ...rest);
  }

  /**
   * Draws from the Pareto II (Lomax) distribution, which starts at 0. Add 1 for the classical Pareto.
   *
   * @param a - The shape: above 0.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).pareto(3); // 1.228665259618174
   * new RandomState(42).pareto(3, 2); // [0.16932036645405568, 1.7274682836709054]
   * ```
   */
  pareto<const A extends Args>(...args: DrawArgs<A, [a: Param]>): Draws<A, 1>;
  pareto<const A extends Args>(...args: LeadingArgs<A, [a: Param]>): Draws<A, 1>;
  pareto<const A extends Args>(...args: SharedArgs<A, [a: Param]>): Draws<A, 1>;
  pareto(a: Param, ...rest: unknown[]): unknown {
    const { pareto } = this.methods;
    if (rest.length === 0 && pareto.takes(a)) return pareto.unchecked.draw(this.source, a);
    return pareto.call(this.source, a, ...rest);
  }

  /**
   * Draws from the power distribution, whose density is a·x^(a − 1) on [0, 1].
   *
   * @param a - The shape: above 0.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).power(5); // 0.9812419569358625
   * new RandomState(42).power(5, 2); // [0.8216742343391052, 0.9899425824230034]
   * ```
   */
  power<const A extends Args>(...args: DrawArgs<A, [a: Param]>): Draws<A, 1>;
  power<const A extends Args>(...args: LeadingArgs<A, [a: Param]>): Draws<A, 1>;
  power<const A extends Args>(...args: SharedArgs<A, [a: Param]>): Draws<A, 1>;
  power(a: Param, ...rest: unknown[]): unknown {
    const { power } = this.methods;
    if (rest.length === 0 && power.takes(a)) return power.unchecked.draw(this.source, a);
    return power.call(this.source, a, ...rest);
  }

  /**
   * Draws from the Rayleigh distribution: the length of a vector of two normals.
   *
   * @param scale - The mode: 0 or more. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).rayleigh(2); // 4.385620689449551
   * new RandomState(42).rayleigh(2, 2); // [1.937561539620064, 4.907236640650232]
   * ```
   */
  rayleigh<const A extends Args>(...args: DrawArgs<A, [scale?: Param]>): Draws<A, 1>;
  rayleigh<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  rayleigh<const A extends Args>(...args: LeadingArgs<A, [scale: Param]>): Draws<A, 1>;
  rayleigh<const A extends Args>(...args: LeadingArgs<A, [scale: Param | undefined]>): Draws<A, 1>;
  rayleigh<const A extends Args>(...args: SharedArgs<A, [scale: Param | undefined]>): Draws<A, 1>;
  rayleigh<const A extends Args>(...args: SharedArgs<A, [scale: Param]>): Draws<A, 1>;
  rayleigh(scale?: Param, ...rest: unknown[]): unknown {
    const { rayleigh } = this.methods;
    if (rest.length === 0 && rayleigh.takes(scale)) return rayleigh.unchecked.draw(this.source, scale ?? 1);
    return rayleigh.call(this.source, scale, ...rest);
  }

  /**
   * Draws from the Cauchy distribution, about 0 and with scale 1.
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).standardCauchy(); // -0.2930016698581793
   * new RandomState(42).standardCauchy(2); // [-3.5924974762375737, 0.425263191903688]
   * ```
   */
  standardCauchy<const A extends Args>(...args: DrawArgs<A, []>): Draws<A, 0>;
  standardCauchy<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  standardCauchy<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  standardCauchy<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  standardCauchy(...rest: unknown[]): unknown {
    const { standardCauchy } = this.methods;
    if (rest.length === 0) return standardCauchy.unchecked.draw(this.source);
    return standardCauchy.call(this.source, ...rest);
  }

  /**
   * Draws from Student's t distribution.
   *
   * @param df - The degrees of freedom: above 0.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).standardT(10); // 0.4100401953152789
   * new RandomState(42).standardT(10, 2); // [0.5310517258099101, -1.0708962252117886]
   * ```
   */
  standardT<const A extends Args>(...args: DrawArgs<A, [df: Param]>): Draws<A, 1>;
  standardT<const A extends Args>(...args: LeadingArgs<A, [df: Param]>): Draws<A, 1>;
  standardT<const A extends Args>(...args: SharedArgs<A, [df: Param]>): Draws<A, 1>;
  standardT(df: Param, ...rest: unknown[]): unknown {
    const { standardT } = this.methods;
    if (rest.length === 0 && standardT.takes(df)) return standardT.unchecked.draw(this.source, df);
    return standardT.call(this.source, df, ...rest);
  }

  /**
   * Draws from the triangular distribution.
   *
   * @param left - The lower limit: any number below `right`.
   * @param mode - The peak: from `left` to `right`.
   * @param right - The upper limit: any number above `left`.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).triangular(0, 1, 4); // 2.353024767238912
   * new RandomState(42).triangular(0, 1, 4, 2); // [1.2603798486228697, 3.2309562281111655]
   * ```
   */
  triangular<const A extends Args>(...args: DrawArgs<A, [left: Param, mode: Param, right: Param]>): Draws<A, 3>;
  triangular<const A extends Args>(...args: SharedArgs<A, [left: Param, mode: Param, right: Param]>): Draws<A, 3>;
  triangular(left: Param, mode: Param, right: Param, ...rest: unknown[]): unknown {
    return this.methods.triangular.call(this.source, left, mode, right, ...rest);
  }

  /**
   * Draws from the uniform distribution, on [`low`, `high`).
   *
   * @param low - The lower limit: any finite number. Default 0.
   * @param high - The upper limit: a finite distance from `low`, and on a `Generator` not below it. Default 1.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).uniform(-1, 3); // 2.0958241942238534
   * new RandomState(42).uniform(-1, 3, 2); // [0.49816047538944996, 2.8028572256396647]
   * ```
   */
  uniform<const A extends Args>(...args: DrawArgs<A, [low?: Param, high?: Param]>): Draws<A, 2>;
  uniform<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  uniform<const A extends Args>(...args: LeadingArgs<A, [low: Param]>): Draws<A, 1>;
  uniform<const A extends Args>(...args: LeadingArgs<A, [low: Param | undefined]>): Draws<A, 1>;
  uniform<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param | undefined]>): Draws<A, 2>;
  uniform<const A extends Args>(...args: SharedArgs<A, [low: Param, high: Param]>): Draws<A, 2>;
  uniform(low?: Param, high?: Param, ...rest: unknown[]): unknown {
    const { uniform } = this.methods;
    if (rest.length === 0 && uniform.takes(low, high)) return uniform.unchecked.draw(this.source, low ?? 0, high ?? 1);
    return uniform.call(this.source, low, high, ...rest);
  }

  /**
   * Draws an angle in [−π, π] from the von Mises distribution. It is within 1e-9 of NumPy's.
   *
   * @param mu - The mode, in radians: any number.
   * @param kappa - The concentration: 0 or more.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).vonmises(0, 4); // ≈ -0.102
   * new RandomState(42).vonmises(0, 4, 2); // ≈ [0.33, -0.659]
   * ```
   */
  vonmises<const A extends Args>(...args: DrawArgs<A, [mu: Param, kappa: Param]>): Draws<A, 2>;
  vonmises<const A extends Args>(...args: SharedArgs<A, [mu: Param, kappa: Param]>): Draws<A, 2>;
  vonmises(mu: Param, kappa: Param, ...rest: unknown[]): unknown {
    return this.methods.vonmises.call(this.source, mu, kappa, ...rest);
  }

  /**
   * Draws from the Wald (inverse Gaussian) distribution.
   *
   * @param mean - The mean: above 0.
   * @param scale - The shape, λ: above 0.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).wald(1, 2); // 0.8064988000335837
   * new RandomState(42).wald(1, 2, 2); // [1.418286130790718, 1.1026636235806195]
   * ```
   */
  wald<const A extends Args>(...args: DrawArgs<A, [mean: Param, scale: Param]>): Draws<A, 2>;
  wald<const A extends Args>(...args: SharedArgs<A, [mean: Param, scale: Param]>): Draws<A, 2>;
  wald(mean: Param, scale: Param, ...rest: unknown[]): unknown {
    const { wald } = this.methods;
    if (rest.length === 0 && wald.takes(mean, scale)) return wald.unchecked.draw(this.source, mean, scale);
    return wald.call(this.source, mean, scale, ...rest);
  }

  /**
   * Draws from the Weibull distribution, with scale 1.
   *
   * @param a - The shape: 0 or more.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
   * @example
   * ```ts
   * defaultRng(42).weibull(1.5); // 1.794656893050126
   * new RandomState(42).weibull(1.5, 2); // [0.6038754149558739, 2.0847597350646243]
   * ```
   */
  weibull<const A extends Args>(...args: DrawArgs<A, [a: Param]>): Draws<A, 1>;
  weibull<const A extends Args>(...args: LeadingArgs<A, [a: Param]>): Draws<A, 1>;
  weibull<const A extends Args>(...args: SharedArgs<A, [a: Param]>): Draws<A, 1>;
  weibull(a: Param, ...rest: unknown[]): unknown {
    const { weibull } = this.methods;
    if (rest.length === 0 && weibull.takes(a)) return weibull.unchecked.draw(this.source, a);
    return weibull.call(this.source, a, ...rest);
  }
}
