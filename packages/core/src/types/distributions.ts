import type { Vector } from '@samestream/runtime';
import type { Multivariate, Univariate } from './calls.js';

/** The methods that `Generator` and `RandomState` both have, with the same arguments and different algorithms. */
export interface Distributions {
  /** Beta on [0, 1]. `a` \> 0 and `b` \> 0. */
  beta: Univariate<[a: unknown, b: unknown]>;
  /** Successes in `n` trials, from 0 to 2^63 − 1, each with probability `p` in [0, 1]. */
  binomial: Univariate<[n: unknown, p: unknown], [], 'int64'>;
  /**
   * Random bytes.
   *
   * @param length - From 0 to 2^31 − 1.
   */
  bytes(length: number): Uint8Array;
  /** Chi-square with `df` \> 0 degrees of freedom. */
  chisquare: Univariate<[df: unknown]>;
  /** Proportions that sum to 1. Each `alpha` \> 0; `Generator` also takes 0. */
  dirichlet: Multivariate<[alpha: Vector]>;
  /** Exponential with mean `scale` ≥ 0 (default 1). */
  exponential: Univariate<[], [scale: unknown]>;
  /** Fisher's F with `dfnum` \> 0 and `dfden` \> 0 degrees of freedom. */
  f: Univariate<[dfnum: unknown, dfden: unknown]>;
  /** Gamma with `shape` ≥ 0 and `scale` ≥ 0 (default 1). */
  gamma: Univariate<[shape: unknown], [scale: unknown]>;
  /** Trials up to and including the first success, for `p` in (0, 1]. */
  geometric: Univariate<[p: unknown], [], 'int64'>;
  /** Gumbel with mode `loc` (default 0) and `scale` ≥ 0 (default 1). */
  gumbel: Univariate<[], [loc: unknown, scale: unknown]>;
  /**
   * Good items among `nsample` drawn without replacement from `ngood` ≥ 0 good and `nbad` ≥ 0 bad ones.
   * `nsample` ≤ `ngood` + `nbad` ≤ 2^63 − 1. `RandomState` needs `nsample` ≥ 1.
   */
  hypergeometric: Univariate<[ngood: unknown, nbad: unknown, nsample: unknown], [], 'int64'>;
  /** Double exponential about `loc` (default 0) with `scale` ≥ 0 (default 1). */
  laplace: Univariate<[], [loc: unknown, scale: unknown]>;
  /** Logistic about `loc` (default 0) with `scale` ≥ 0 (default 1). */
  logistic: Univariate<[], [loc: unknown, scale: unknown]>;
  /** The exponential of a normal with `mean` (default 0) and standard deviation `sigma` ≥ 0 (default 1). */
  lognormal: Univariate<[], [mean: unknown, sigma: unknown]>;
  /** Logarithmic series with `p` in [0, 1). */
  logseries: Univariate<[p: unknown], [], 'int64'>;
  /**
   * Failures before `n` \> 0 successes of probability `p` in (0, 1]. `Generator` refuses arguments for which
   * (1 − p)/p · (n + 10√n) passes 9.2e18; `RandomState` also takes `p` = 0.
   */
  negativeBinomial: Univariate<[n: unknown, p: unknown], [], 'int64'>;
  /** Noncentral chi-square with `df` \> 0 and noncentrality `nonc` ≥ 0. */
  noncentralChisquare: Univariate<[df: unknown, nonc: unknown]>;
  /** Noncentral F with `dfnum` \> 0, `dfden` \> 0 and noncentrality `nonc` ≥ 0. */
  noncentralF: Univariate<[dfnum: unknown, dfden: unknown, nonc: unknown]>;
  /** Normal with mean `loc` (default 0) and standard deviation `scale` ≥ 0 (default 1). */
  normal: Univariate<[], [loc: unknown, scale: unknown]>;
  /** Pareto II (Lomax), starting at 0, with shape `a` \> 0. */
  pareto: Univariate<[a: unknown]>;
  /** Poisson with mean `lam` from 0 to 9.2e18 (default 1). */
  poisson: Univariate<[], [lam: unknown], 'int64'>;
  /** Density a·x^(a − 1) on [0, 1], for `a` \> 0. */
  power: Univariate<[a: unknown]>;
  /** Rayleigh with mode `scale` ≥ 0 (default 1). */
  rayleigh: Univariate<[], [scale: unknown]>;
  /** Cauchy about 0 with scale 1. */
  standardCauchy: Univariate<[]>;
  /** Student's t with `df` \> 0 degrees of freedom. */
  standardT: Univariate<[df: unknown]>;
  /** Triangular, for `left` ≤ `mode` ≤ `right` and `left` \< `right`. */
  triangular: Univariate<[left: unknown, mode: unknown, right: unknown]>;
  /**
   * Uniform from `low` (default 0) to `high` (default 1), whose difference must be finite. `Generator` needs
   * `low` ≤ `high`.
   */
  uniform: Univariate<[], [low: unknown, high: unknown]>;
  /** An angle in [−π, π] about `mu`, with concentration `kappa` ≥ 0. Within 1e-9 of NumPy's. */
  vonmises: Univariate<[mu: unknown, kappa: unknown]>;
  /** Inverse Gaussian with `mean` \> 0 and shape `scale` \> 0. */
  wald: Univariate<[mean: unknown, scale: unknown]>;
  /** Weibull with shape `a` ≥ 0 and scale 1. */
  weibull: Univariate<[a: unknown]>;
  /** Zipf (zeta) with exponent `a` \> 1, cut off at 2^63 − 1. */
  zipf: Univariate<[a: unknown], [], 'int64'>;
}

/** The options of `multivariateNormal` that both APIs have. */
export interface CovarianceOptions {
  /** What to do when `cov` is not symmetric positive-semidefinite. The default is `'warn'`. */
  checkValid?: 'warn' | 'raise' | 'ignore';
  /** The tolerance of that check. The default is 1e-8. */
  tol?: number;
}

/** The options of `choice` that both APIs have. */
export interface ChoiceOptions {
  /** Whether an item can be picked again. The default is true. */
  replace?: boolean;
  /** A probability for each item. They must sum to 1; the default is equal chances. */
  p?: Vector;
}
