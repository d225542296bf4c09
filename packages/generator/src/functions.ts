// Written from the methods of Generator by `pnpm run generate`. Edit those, and function-tables.ts.

import type { BitGenerator } from '@samestream/bit-generators';
import type {
  AnyChoiceOptions,
  Args,
  Assumed,
  At,
  AxisOptions,
  Checked,
  CountOptions,
  CovarianceOptions,
  Data,
  DrawArgs,
  Draws,
  ExponentialOptions,
  FactorOptions,
  FlatChoiceOptions,
  GeneratorOnly,
  Grid,
  IntegerDtype,
  MeanAxes,
  Multinomials,
  NdArray,
  NdArrayLike,
  Param,
  Permuted,
  PickArgs,
  Picks,
  Population,
  Precision,
  Reordered,
  RowAxesOn,
  Scalar,
  TypedArray,
  Vector,
  VectorArgs,
  VectorOrRows,
  Vectors,
} from '@samestream/core';
import {
  areSmallBounds,
  drawBytes,
  drawDirichlet,
  drawExponential,
  drawInPrecision,
  drawMultinomial,
  drawUniforms,
  RULES,
  choice as runChoice,
  multivariateNormal as runMultivariateNormal,
  permutation as runPermutation,
  shuffleInPlace,
} from '@samestream/core/internal';
import * as tables from './function-tables.js';
import { drawIntegers } from './integers.js';
import type { AnySelectOptions, EndpointOptions, FlatSelectOptions, PermutedOptions, UrnOptions } from './options.js';
import { permuted as runPermuted } from './picks/permuted.js';
import { select as runSelect } from './picks/select.js';
import { sourceOf } from './source-of.js';
import { multivariateHypergeometric as runMultivariateHypergeometric } from './vectors/multivariate-hypergeometric.js';

/**
 * Draws from the uniform distribution on [0, 1).
 *
 * @param bitGenerator - Any of the five.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
 * `Generator`).
 * @example
 * ```ts
 * random(new PCG64(42)); // 0.7739560485559633
 * ```
 */
export function random<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [], Precision<'Generator'>>
): Draws<A, 0>;
export function random(bitGenerator: BitGenerator, ...rest: unknown[]): unknown {
  const source = sourceOf('random', bitGenerator);
  return rest.length === 0 ? source.double() : drawUniforms('random', tables.RANDOM(), source, rest);
}

/**
 * Draws from the exponential distribution with mean 1.
 *
 * @param bitGenerator - Any of the five.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
 * `Generator`). A `Generator` also has `method`: `'zig'`, the default, or `'inv'`.
 * @example
 * ```ts
 * standardExponential(new PCG64(42)); // 2.4042086039659947
 * ```
 */
export function standardExponential<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [], Precision<'Generator'>, GeneratorOnly<'Generator', ExponentialOptions>>
): Draws<A, 0>;
export function standardExponential(bitGenerator: BitGenerator, ...rest: unknown[]): unknown {
  const source = sourceOf('standardExponential', bitGenerator);
  const { standardExponential } = tables.STANDARD_EXPONENTIAL().methods;
  if (rest.length === 0) return standardExponential.unchecked.draw(source);
  return drawExponential(tables.STANDARD_EXPONENTIAL().methods, source, ...rest);
}

/**
 * Draws from the gamma distribution with scale 1.
 *
 * @param bitGenerator - Any of the five.
 * @param shape - The shape, k: 0 or more.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
 * `Generator`).
 * @example
 * ```ts
 * standardGamma(new PCG64(42), 2); // 2.0918172704999494
 * ```
 */
export function standardGamma<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [shape: Param], Precision<'Generator'>>
): Draws<A, 1>;
export function standardGamma(bitGenerator: BitGenerator, shape: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('standardGamma', bitGenerator);
  const { standardGamma } = tables.STANDARD_GAMMA().methods;
  if (rest.length === 0 && standardGamma.takes(shape)) return standardGamma.unchecked.draw(source, shape);
  return drawInPrecision(standardGamma, tables.STANDARD_GAMMA().methods.standardGamma32, source, shape, ...rest);
}

/**
 * Draws from the normal distribution with mean 0 and standard deviation 1.
 *
 * @param bitGenerator - Any of the five.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
 * `Generator`).
 * @example
 * ```ts
 * standardNormal(new PCG64(42)); // 0.30471707975443135
 * ```
 */
export function standardNormal<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [], Precision<'Generator'>>
): Draws<A, 0>;
export function standardNormal(bitGenerator: BitGenerator, ...rest: unknown[]): unknown {
  const source = sourceOf('standardNormal', bitGenerator);
  const { standardNormal } = tables.STANDARD_NORMAL().methods;
  if (rest.length === 0) return standardNormal.unchecked.draw(source);
  return drawInPrecision(standardNormal, tables.STANDARD_NORMAL().methods.standardNormal32, source, ...rest);
}
/**
 * Draws from the beta distribution, on [0, 1].
 *
 * @param bitGenerator - Any of the five.
 * @param a - The first shape, α: above 0.
 * @param b - The second shape, β: above 0.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * beta(new PCG64(42), 2, 5); // 0.24395464376443093
 * ```
 */
export function beta<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [a: Param, b: Param]>
): Draws<A, 2>;
export function beta(bitGenerator: BitGenerator, a: unknown, b: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('beta', bitGenerator);
  return tables.BETA().methods.beta.call(source, a, b, ...rest);
}

/**
 * Draws from the chi-square distribution: a sum of `df` squared standard normals.
 *
 * @param bitGenerator - Any of the five.
 * @param df - The degrees of freedom: above 0.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * chisquare(new PCG64(42), 3); // 3.0554394899785056
 * ```
 */
export function chisquare<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [df: Param]>
): Draws<A, 1>;
export function chisquare(bitGenerator: BitGenerator, df: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('chisquare', bitGenerator);
  const { chisquare } = tables.CHISQUARE().methods;
  if (rest.length === 0 && chisquare.takes(df)) return chisquare.unchecked.draw(source, df);
  return chisquare.call(source, df, ...rest);
}

/**
 * Draws from the exponential distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param scale - The mean, which is 1 / rate: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * exponential(new PCG64(42), 2); // 4.808417207931989
 * ```
 */
export function exponential<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [scale?: Param]>
): Draws<A, 1>;
export function exponential(bitGenerator: BitGenerator, scale?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('exponential', bitGenerator);
  const { exponential } = tables.EXPONENTIAL().methods;
  if (rest.length === 0 && exponential.takes(scale)) return exponential.unchecked.draw(source, scale ?? 1);
  return exponential.call(source, scale, ...rest);
}

/**
 * Draws from Fisher's F distribution: the ratio of two chi-squares, each over its degrees of freedom.
 *
 * @param bitGenerator - Any of the five.
 * @param dfnum - The numerator's degrees of freedom: above 0.
 * @param dfden - The denominator's degrees of freedom: above 0.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * f(new PCG64(42), 5, 10); // 0.816579730005142
 * ```
 */
export function f<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [dfnum: Param, dfden: Param]>
): Draws<A, 2>;
export function f(bitGenerator: BitGenerator, dfnum: unknown, dfden: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('f', bitGenerator);
  const { f } = tables.F().methods;
  if (rest.length === 0 && f.takes(dfnum, dfden)) return f.unchecked.draw(source, dfnum, dfden);
  return f.call(source, dfnum, dfden, ...rest);
}

/**
 * Draws from the gamma distribution, whose mean is `shape` × `scale`.
 *
 * @param bitGenerator - Any of the five.
 * @param shape - The shape, k: 0 or more.
 * @param scale - The scale, which is 1 / rate: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * gamma(new PCG64(42), 2, 3); // 6.275451811499848
 * ```
 */
export function gamma<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [shape: Param, scale?: Param]>
): Draws<A, 2>;
export function gamma(bitGenerator: BitGenerator, shape: unknown, scale?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('gamma', bitGenerator);
  const { gamma } = tables.GAMMA().methods;
  if (rest.length === 0 && gamma.takes(shape, scale)) return gamma.unchecked.draw(source, shape, scale ?? 1);
  return gamma.call(source, shape, scale, ...rest);
}

/**
 * Draws from the Gumbel distribution, of the largest extreme value.
 *
 * @param bitGenerator - Any of the five.
 * @param loc - The mode: any number. Default 0.
 * @param scale - The scale: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * gumbel(new PCG64(42), 0, 2); // -0.7935560666001952
 * ```
 */
export function gumbel<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [loc?: Param, scale?: Param]>
): Draws<A, 2>;
export function gumbel(bitGenerator: BitGenerator, loc?: unknown, scale?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('gumbel', bitGenerator);
  const { gumbel } = tables.GUMBEL().methods;
  if (rest.length === 0 && gumbel.takes(loc, scale)) return gumbel.unchecked.draw(source, loc ?? 0, scale ?? 1);
  return gumbel.call(source, loc, scale, ...rest);
}

/**
 * Draws from the Laplace (double exponential) distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param loc - The mean: any number. Default 0.
 * @param scale - The mean distance from `loc`: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * laplace(new PCG64(42), 0, 2); // 1.5877572852834136
 * ```
 */
export function laplace<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [loc?: Param, scale?: Param]>
): Draws<A, 2>;
export function laplace(bitGenerator: BitGenerator, loc?: unknown, scale?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('laplace', bitGenerator);
  const { laplace } = tables.LAPLACE().methods;
  if (rest.length === 0 && laplace.takes(loc, scale)) return laplace.unchecked.draw(source, loc ?? 0, scale ?? 1);
  return laplace.call(source, loc, scale, ...rest);
}

/**
 * Draws from the logistic distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param loc - The mean: any number. Default 0.
 * @param scale - The scale: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * logistic(new PCG64(42), 0, 2); // 2.4615712627710136
 * ```
 */
export function logistic<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [loc?: Param, scale?: Param]>
): Draws<A, 2>;
export function logistic(bitGenerator: BitGenerator, loc?: unknown, scale?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('logistic', bitGenerator);
  const { logistic } = tables.LOGISTIC().methods;
  if (rest.length === 0 && logistic.takes(loc, scale)) return logistic.unchecked.draw(source, loc ?? 0, scale ?? 1);
  return logistic.call(source, loc, scale, ...rest);
}

/**
 * Draws from the log-normal distribution: the exponential of a normal.
 *
 * @param bitGenerator - Any of the five.
 * @param mean - The mean of that normal: any number. Default 0.
 * @param sigma - The standard deviation of that normal: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * lognormal(new PCG64(42), 0, 0.5); // 1.164577709136176
 * ```
 */
export function lognormal<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [mean?: Param, sigma?: Param]>
): Draws<A, 2>;
export function lognormal(bitGenerator: BitGenerator, mean?: unknown, sigma?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('lognormal', bitGenerator);
  const { lognormal } = tables.LOGNORMAL().methods;
  if (rest.length === 0 && lognormal.takes(mean, sigma)) return lognormal.unchecked.draw(source, mean ?? 0, sigma ?? 1);
  return lognormal.call(source, mean, sigma, ...rest);
}

/**
 * Draws from the noncentral chi-square distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param df - The degrees of freedom: above 0.
 * @param nonc - The noncentrality: 0 or more.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * noncentralChisquare(new PCG64(42), 3, 2); // 4.948464893769291
 * ```
 */
export function noncentralChisquare<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [df: Param, nonc: Param]>
): Draws<A, 2>;
export function noncentralChisquare(
  bitGenerator: BitGenerator,
  df: unknown,
  nonc: unknown,
  ...rest: unknown[]
): unknown {
  const source = sourceOf('noncentralChisquare', bitGenerator);
  return tables.NONCENTRAL_CHISQUARE().methods.noncentralChisquare.call(source, df, nonc, ...rest);
}

/**
 * Draws from the noncentral F distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param dfnum - The numerator's degrees of freedom: above 0.
 * @param dfden - The denominator's degrees of freedom: above 0.
 * @param nonc - The noncentrality: 0 or more.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * noncentralF(new PCG64(42), 5, 10, 2); // 1.2656711365740423
 * ```
 */
export function noncentralF<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [dfnum: Param, dfden: Param, nonc: Param]>
): Draws<A, 3>;
export function noncentralF(
  bitGenerator: BitGenerator,
  dfnum: unknown,
  dfden: unknown,
  nonc: unknown,
  ...rest: unknown[]
): unknown {
  const source = sourceOf('noncentralF', bitGenerator);
  return tables.NONCENTRAL_F().methods.noncentralF.call(source, dfnum, dfden, nonc, ...rest);
}

/**
 * Draws from the normal (Gaussian) distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param loc - The mean: any number. Default 0.
 * @param scale - The standard deviation: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * normal(new PCG64(42), 10, 2); // 10.609434159508863
 * ```
 */
export function normal<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [loc?: Param, scale?: Param]>
): Draws<A, 2>;
export function normal(bitGenerator: BitGenerator, loc?: unknown, scale?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('normal', bitGenerator);
  const { normal } = tables.NORMAL().methods;
  if (rest.length === 0 && normal.takes(loc, scale)) return normal.unchecked.draw(source, loc ?? 0, scale ?? 1);
  return normal.call(source, loc, scale, ...rest);
}

/**
 * Draws from the Pareto II (Lomax) distribution, which starts at 0. Add 1 for the classical Pareto.
 *
 * @param bitGenerator - Any of the five.
 * @param a - The shape: above 0.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * pareto(new PCG64(42), 3); // 1.228665259618174
 * ```
 */
export function pareto<const A extends Args>(bitGenerator: BitGenerator, ...args: DrawArgs<A, [a: Param]>): Draws<A, 1>;
export function pareto(bitGenerator: BitGenerator, a: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('pareto', bitGenerator);
  const { pareto } = tables.PARETO().methods;
  if (rest.length === 0 && pareto.takes(a)) return pareto.unchecked.draw(source, a);
  return pareto.call(source, a, ...rest);
}

/**
 * Draws from the power distribution, whose density is a·x^(a − 1) on [0, 1].
 *
 * @param bitGenerator - Any of the five.
 * @param a - The shape: above 0.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * power(new PCG64(42), 5); // 0.9812419569358625
 * ```
 */
export function power<const A extends Args>(bitGenerator: BitGenerator, ...args: DrawArgs<A, [a: Param]>): Draws<A, 1>;
export function power(bitGenerator: BitGenerator, a: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('power', bitGenerator);
  const { power } = tables.POWER().methods;
  if (rest.length === 0 && power.takes(a)) return power.unchecked.draw(source, a);
  return power.call(source, a, ...rest);
}

/**
 * Draws from the Rayleigh distribution: the length of a vector of two normals.
 *
 * @param bitGenerator - Any of the five.
 * @param scale - The mode: 0 or more. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * rayleigh(new PCG64(42), 2); // 4.385620689449551
 * ```
 */
export function rayleigh<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [scale?: Param]>
): Draws<A, 1>;
export function rayleigh(bitGenerator: BitGenerator, scale?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('rayleigh', bitGenerator);
  const { rayleigh } = tables.RAYLEIGH().methods;
  if (rest.length === 0 && rayleigh.takes(scale)) return rayleigh.unchecked.draw(source, scale ?? 1);
  return rayleigh.call(source, scale, ...rest);
}

/**
 * Draws from the Cauchy distribution, about 0 and with scale 1.
 *
 * @param bitGenerator - Any of the five.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * standardCauchy(new PCG64(42)); // -0.2930016698581793
 * ```
 */
export function standardCauchy<const A extends Args>(bitGenerator: BitGenerator, ...args: DrawArgs<A, []>): Draws<A, 0>;
export function standardCauchy(bitGenerator: BitGenerator, ...rest: unknown[]): unknown {
  const source = sourceOf('standardCauchy', bitGenerator);
  const { standardCauchy } = tables.STANDARD_CAUCHY().methods;
  if (rest.length === 0) return standardCauchy.unchecked.draw(source);
  return standardCauchy.call(source, ...rest);
}

/**
 * Draws from Student's t distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param df - The degrees of freedom: above 0.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * standardT(new PCG64(42), 10); // 0.4100401953152789
 * ```
 */
export function standardT<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [df: Param]>
): Draws<A, 1>;
export function standardT(bitGenerator: BitGenerator, df: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('standardT', bitGenerator);
  const { standardT } = tables.STANDARD_T().methods;
  if (rest.length === 0 && standardT.takes(df)) return standardT.unchecked.draw(source, df);
  return standardT.call(source, df, ...rest);
}

/**
 * Draws from the triangular distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param left - The lower limit: any number below `right`.
 * @param mode - The peak: from `left` to `right`.
 * @param right - The upper limit: any number above `left`.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * triangular(new PCG64(42), 0, 1, 4); // 2.353024767238912
 * ```
 */
export function triangular<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [left: Param, mode: Param, right: Param]>
): Draws<A, 3>;
export function triangular(
  bitGenerator: BitGenerator,
  left: unknown,
  mode: unknown,
  right: unknown,
  ...rest: unknown[]
): unknown {
  const source = sourceOf('triangular', bitGenerator);
  return tables.TRIANGULAR().methods.triangular.call(source, left, mode, right, ...rest);
}

/**
 * Draws from the uniform distribution, on [`low`, `high`).
 *
 * @param bitGenerator - Any of the five.
 * @param low - The lower limit: any finite number. Default 0.
 * @param high - The upper limit: a finite distance from `low`, and on a `Generator` not below it. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * uniform(new PCG64(42), -1, 3); // 2.0958241942238534
 * ```
 */
export function uniform<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [low?: Param, high?: Param]>
): Draws<A, 2>;
export function uniform(bitGenerator: BitGenerator, low?: unknown, high?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('uniform', bitGenerator);
  const { uniform } = tables.UNIFORM().methods;
  if (rest.length === 0 && uniform.takes(low, high)) return uniform.unchecked.draw(source, low ?? 0, high ?? 1);
  return uniform.call(source, low, high, ...rest);
}

/**
 * Draws an angle in [−π, π] from the von Mises distribution. It is within 1e-9 of NumPy's.
 *
 * @param bitGenerator - Any of the five.
 * @param mu - The mode, in radians: any number.
 * @param kappa - The concentration: 0 or more.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * vonmises(new PCG64(42), 0, 4); // ≈ -0.102
 * ```
 */
export function vonmises<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [mu: Param, kappa: Param]>
): Draws<A, 2>;
export function vonmises(bitGenerator: BitGenerator, mu: unknown, kappa: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('vonmises', bitGenerator);
  return tables.VONMISES().methods.vonmises.call(source, mu, kappa, ...rest);
}

/**
 * Draws from the Wald (inverse Gaussian) distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param mean - The mean: above 0.
 * @param scale - The shape, λ: above 0.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * wald(new PCG64(42), 1, 2); // 0.8064988000335837
 * ```
 */
export function wald<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [mean: Param, scale: Param]>
): Draws<A, 2>;
export function wald(bitGenerator: BitGenerator, mean: unknown, scale: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('wald', bitGenerator);
  const { wald } = tables.WALD().methods;
  if (rest.length === 0 && wald.takes(mean, scale)) return wald.unchecked.draw(source, mean, scale);
  return wald.call(source, mean, scale, ...rest);
}

/**
 * Draws from the Weibull distribution, with scale 1.
 *
 * @param bitGenerator - Any of the five.
 * @param a - The shape: 0 or more.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`).
 * @example
 * ```ts
 * weibull(new PCG64(42), 1.5); // 1.794656893050126
 * ```
 */
export function weibull<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [a: Param]>
): Draws<A, 1>;
export function weibull(bitGenerator: BitGenerator, a: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('weibull', bitGenerator);
  const { weibull } = tables.WEIBULL().methods;
  if (rest.length === 0 && weibull.takes(a)) return weibull.unchecked.draw(source, a);
  return weibull.call(source, a, ...rest);
}
/**
 * Draws from the binomial distribution: the successes in `n` trials.
 *
 * @param bitGenerator - Any of the five.
 * @param n - The number of trials: a whole number from 0 to 2^63 − 1.
 * @param p - The probability of success: from 0 to 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * binomial(new PCG64(42), 10, 0.5); // 6
 * ```
 */
export function binomial<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [n: Param, p: Param], 'int64'>
): Draws<A, 2>;
export function binomial(bitGenerator: BitGenerator, n: unknown, p: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('binomial', bitGenerator);
  const { binomial } = tables.BINOMIAL().methods;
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
    return binomial.unchecked.draw(source, n, p);
  return binomial.call(source, n, p, ...rest);
}

/**
 * Draws from the geometric distribution: the trials up to and including the first success.
 *
 * @param bitGenerator - Any of the five.
 * @param p - The probability of success: above 0 and at most 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * geometric(new PCG64(42), 0.1); // 23
 * ```
 */
export function geometric<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [p: Param], 'int64'>
): Draws<A, 1>;
export function geometric(bitGenerator: BitGenerator, p: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('geometric', bitGenerator);
  const { geometric } = tables.GEOMETRIC().methods;
  // In this range no stream can fail to give an answer.
  if (rest.length === 0 && typeof p === 'number' && p > 1e-6 && p < 0.33) return geometric.unchecked.draw(source, p);
  return geometric.call(source, p, ...rest);
}

/**
 * Draws from the hypergeometric distribution: the good items in a sample without replacement.
 *
 * @param bitGenerator - Any of the five.
 * @param ngood - The number of good items: a whole number, 0 or more.
 * @param nbad - The number of bad items: a whole number, 0 or more. `ngood` + `nbad` is at most 2^63 − 1.
 * @param nsample - The size of the sample: a whole number from 0 (on a `RandomState`, 1) to `ngood` + `nbad`.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * hypergeometric(new PCG64(42), 20, 30, 10); // 4
 * ```
 */
export function hypergeometric<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [ngood: Param, nbad: Param, nsample: Param], 'int64'>
): Draws<A, 3>;
export function hypergeometric(
  bitGenerator: BitGenerator,
  ngood: unknown,
  nbad: unknown,
  nsample: unknown,
  ...rest: unknown[]
): unknown {
  const source = sourceOf('hypergeometric', bitGenerator);
  return tables.HYPERGEOMETRIC().methods.hypergeometric.call(source, ngood, nbad, nsample, ...rest);
}

/**
 * Draws from the logarithmic series distribution, on 1, 2, 3 and so on.
 *
 * @param bitGenerator - Any of the five.
 * @param p - The shape: at least 0 and below 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * logseries(new PCG64(42), 0.9); // 1
 * ```
 */
export function logseries<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [p: Param], 'int64'>
): Draws<A, 1>;
export function logseries(bitGenerator: BitGenerator, p: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('logseries', bitGenerator);
  return tables.LOGSERIES().methods.logseries.call(source, p, ...rest);
}

/**
 * Draws from the negative binomial distribution: the failures before `n` successes.
 *
 * @param bitGenerator - Any of the five.
 * @param n - The number of successes: above 0, and not necessarily whole.
 * @param p - The probability of success: at most 1. A `RandomState` takes 0; a `Generator` needs (1 − p)/p × (n +
 * 10√n) to be at most 9.2e18.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * negativeBinomial(new PCG64(42), 5, 0.5); // 6
 * ```
 */
export function negativeBinomial<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [n: Param, p: Param], 'int64'>
): Draws<A, 2>;
export function negativeBinomial(bitGenerator: BitGenerator, n: unknown, p: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('negativeBinomial', bitGenerator);
  return tables.NEGATIVE_BINOMIAL().methods.negativeBinomial.call(source, n, p, ...rest);
}

/**
 * Draws from the Poisson distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param lam - The mean: from 0 to 9.2e18. Default 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * poisson(new PCG64(42), 4); // 6
 * ```
 */
export function poisson<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [lam?: Param], 'int64'>
): Draws<A, 1>;
export function poisson(bitGenerator: BitGenerator, lam?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('poisson', bitGenerator);
  const { poisson } = tables.POISSON().methods;
  if (rest.length === 0 && typeof lam === 'number' && lam > 0 && lam < 1e6) return poisson.unchecked.draw(source, lam);
  return poisson.call(source, lam, ...rest);
}

/**
 * Draws from the Zipf (zeta) distribution, on 1 to 2^63 − 1.
 *
 * @param bitGenerator - Any of the five.
 * @param a - The exponent: above 1.
 * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * zipf(new PCG64(42), 2); // 4
 * ```
 */
export function zipf<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [a: Param], 'int64'>
): Draws<A, 1>;
export function zipf(bitGenerator: BitGenerator, a: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('zipf', bitGenerator);
  return tables.ZIPF().methods.zipf.call(source, a, ...rest);
}
/**
 * Draws proportions that sum to 1, from the Dirichlet distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param alpha - The concentration of each part: above 0. A `Generator` also takes 0, and rows, with a draw for each.
 * @param size - How many vectors, a shape, or the option `size`. It adds axes in front.
 * @example
 * ```ts
 * dirichlet(new PCG64(42), [1, 2, 3]); // ≈ [0.317, 0.086, 0.596]
 * ```
 */
export function dirichlet<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: VectorArgs<A, [alpha: VectorOrRows<'Generator'>]>
): Vectors<A, 1, RowAxesOn<'Generator', A[0]>>;
export function dirichlet(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('dirichlet', bitGenerator);
  const modern = true;
  return drawDirichlet(args, tables.DIRICHLET().dirichlet, source, modern ? RULES.notNegative : RULES.positive, modern);
}

/**
 * Draws the count in each category after `n` trials, from the multinomial distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param n - The number of trials: a whole number from 0 to 2^63 − 1. On a `Generator` it broadcasts with the rows of
 * `pvals`.
 * @param pvals - The probability of each category: from 0 to 1. The last is taken to be what the others leave.
 * @param size - How many vectors, a shape, or the options `size` and `dtype` (`'int64'`, for bigints).
 * @example
 * ```ts
 * multinomial(new PCG64(42), 10, [0.2, 0.3, 0.5]); // [3, 2, 5]
 * ```
 */
export function multinomial<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: VectorArgs<A, [n: GeneratorOnly<'Generator', Param, Scalar>, pvals: VectorOrRows<'Generator'>], 'int64'>
): Multinomials<A>;
export function multinomial(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('multinomial', bitGenerator);
  return drawMultinomial(args, tables.MULTINOMIAL().multinomial, source, true);
}

/**
 * Draws correlated normals, from the multivariate normal distribution. They are within 1e-9 of NumPy's, up to 25
 * dimensions with distinct eigenvalues.
 *
 * @param bitGenerator - Any of the five.
 * @param mean - The mean of each component: any numbers. A `Generator` also takes rows, with a draw for each. For
 * the result's type to show that, an `NdArray` of rows needs its two dimensions in its type: `NdArray<Float64Array, 2>`.
 * @param cov - The covariance matrix: finite, symmetric, positive-semidefinite, and as wide as `mean`.
 * @param size - How many vectors, a shape, or the options `size`, `checkValid` (`'warn'`, the default, `'raise'` or
 * `'ignore'`) and `tol` (default 1e-8). A `Generator` also has `method`: `'svd'`, the default, `'eigh'` or
 * `'cholesky'`.
 * @example
 * ```ts
 * multivariateNormal(new PCG64(42), [0, 10], [[1, 0.5], [0.5, 2]]); // ≈ [-0.682, 10.773]
 * ```
 */
export function multivariateNormal<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: VectorArgs<
    A,
    [mean: VectorOrRows<'Generator'>, cov: Grid],
    never,
    CovarianceOptions & GeneratorOnly<'Generator', FactorOptions>
  >
): Vectors<A, 2, MeanAxes<'Generator', Assumed<A[0], Vector>>>;
export function multivariateNormal(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('multivariateNormal', bitGenerator);
  return runMultivariateNormal(args, tables.MULTIVARIATE_NORMAL(), source);
}

/**
 * Draws random bytes.
 *
 * @param bitGenerator - Any of the five.
 * @param length - How many: from 0 to 2^31 − 1.
 * @example
 * ```ts
 * bytes(new PCG64(42), 4); // [136, 38, 217, 22]
 * ```
 */
export function bytes(bitGenerator: BitGenerator, length: Scalar): Uint8Array {
  const source = sourceOf('bytes', bitGenerator);
  return drawBytes(length, tables.BYTES().wordsForBytes, source);
}

/**
 * Picks items from an array, or integers from below a count.
 *
 * @param bitGenerator - Any of the five.
 * @param a - The items: any array that is not empty. Or a count: from 1 to 2^63 − 1.
 * @param size - How many, a shape, or the options `size`, `replace` (default true), `p` or `weights` (default equal
 * chances), and for a count `dtype` (`'int64'`, for bigints). A `Generator` also has `axis` (default 0) and `shuffle`
 * (default true), and takes rows of `p` or `weights`, with a pick for each.
 * @example
 * ```ts
 * choice(new PCG64(42), ['a', 'b', 'c'], { p: [0.1, 0.3, 0.6] }); // 'c'
 * ```
 */
export function choice<T>(
  bitGenerator: BitGenerator,
  a: readonly T[],
  options?: FlatChoiceOptions<'Generator'> & { size?: undefined },
): T;
export function choice<T>(
  bitGenerator: BitGenerator,
  a: readonly T[],
  size: Scalar | (FlatChoiceOptions<'Generator'> & { size: Scalar }),
): T[];
export function choice<From extends TypedArray>(
  bitGenerator: BitGenerator,
  a: From,
  size: Scalar | (FlatChoiceOptions<'Generator'> & { size: Scalar }),
): From;
export function choice<From extends Population, const A extends Args>(
  bitGenerator: BitGenerator,
  a: From,
  ...rest: PickArgs<A, From, AnyChoiceOptions<'Generator'>>
): Picks<From, At<A, 0>, 'Generator'>;
export function choice(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('choice', bitGenerator);
  const a = args[0];
  // One pick is by far the commonest call.
  if (args.length === 1 && Array.isArray(a) && a.length > 1)
    return a[tables.CHOICE().bounded.word(source, a.length - 1)];
  return runChoice(args, tables.CHOICE(), source, ['axis', 'shuffle']);
}

/**
 * Shuffles an array in place.
 *
 * @param bitGenerator - Any of the five.
 * @param x - The items: any array that can be written.
 * @param options - A `Generator` has `axis`, along which slices change places. Default 0.
 * @example
 * ```ts
 * const cards = ['a', 'b', 'c', 'd'];
 * shuffle(new PCG64(42), cards);
 * cards; // ['d', 'c', 'b', 'a']
 * ```
 */
export function shuffle(
  bitGenerator: BitGenerator,
  x: Data | NdArrayLike,
  options?: GeneratorOnly<'Generator', AxisOptions, never>,
): void;
export function shuffle(bitGenerator: BitGenerator, ...args: unknown[]): void {
  const source = sourceOf('shuffle', bitGenerator);
  shuffleInPlace(args, tables.SHUFFLE(), source, ['axis']);
}

/**
 * Gives a shuffled copy of an array, or the integers below a count in random order.
 *
 * @param bitGenerator - Any of the five.
 * @param x - The items: any array. Or a count: from 0 to 2^31 − 1.
 * @param options - For a count, `dtype` (`'int64'`, for bigints). For an array, a `Generator` has `axis`, along which
 * slices change places. Default 0.
 * @example
 * ```ts
 * permutation(new PCG64(42), 5); // [4, 2, 3, 1, 0]
 * ```
 */
export function permutation<T>(
  bitGenerator: BitGenerator,
  x: readonly T[],
  options?: GeneratorOnly<'Generator', AxisOptions, never>,
): T[];
export function permutation<X extends TypedArray | NdArray<Data>>(
  bitGenerator: BitGenerator,
  x: X,
  options?: GeneratorOnly<'Generator', AxisOptions, never>,
): X;
export function permutation(bitGenerator: BitGenerator, x: Scalar, options?: { dtype?: undefined }): Float64Array;
export function permutation<X extends Population, const A extends Args>(
  bitGenerator: BitGenerator,
  x: X,
  ...rest: Checked<A, [options?: X extends Scalar ? CountOptions : GeneratorOnly<'Generator', AxisOptions, never>]>
): Permuted<X, At<A, 0>>;
export function permutation(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('permutation', bitGenerator);
  return runPermutation(args, source, ['axis']);
}

/**
 * Draws uniform integers from `low` up to `high`.
 *
 * @param bitGenerator - Any of the five.
 * @param low - The least value: a whole number. Alone it is `high`, and the least value is 0.
 * @param high - The limit: a whole number above `low`. It is left out unless `endpoint` is true. The results must fit
 * the dtype, or lie within ±2^53 if there is none.
 * @param size - How many, a shape, or the options `size`, `out`, `endpoint` (default false) and `dtype` (`'int8'`,
 * `'int16'`, `'int32'`, `'int64'`, the same with `u` in front, or `'bool'`).
 * @example
 * ```ts
 * integers(new PCG64(42), 100); // 8
 * integers(new PCG64(42), 1, 6, { size: 4, endpoint: true }); // [1, 5, 4, 3]
 * ```
 */
export function integers<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: DrawArgs<A, [low: Param, high?: Param], IntegerDtype, EndpointOptions>
): Draws<A, 2>;
export function integers(bitGenerator: BitGenerator, low: unknown, high?: unknown, ...rest: unknown[]): unknown {
  const source = sourceOf('integers', bitGenerator);
  const from = (high === undefined ? 0 : low) as number;
  const to = (high === undefined ? low : high) as number;
  if (rest.length === 0 && areSmallBounds(from, to))
    return from + tables.INTEGERS().bounded.word(source, to - from - 1);
  return drawIntegers([low, high, ...rest], tables.INTEGERS().bounded, source);
}

/**
 * Draws the count of each colour in a sample without replacement, from the multivariate hypergeometric distribution.
 *
 * @param bitGenerator - Any of the five.
 * @param colors - The number of items of each colour: whole numbers, 0 or more, that sum to at most 2^63 − 1.
 * @param nsample - The size of the sample: a whole number from 0 to the sum of `colors`.
 * @param size - How many vectors, a shape, or the options `size`, `dtype` (`'int64'`, for bigints) and `method`:
 * `'marginals'`, the default, or `'count'`, which holds every item in memory and so stops at 2^31 − 1.
 * @example
 * ```ts
 * multivariateHypergeometric(new PCG64(42), [16, 8, 4], 6); // [6, 0, 0]
 * ```
 */
export function multivariateHypergeometric<const A extends Args>(
  bitGenerator: BitGenerator,
  ...args: VectorArgs<A, [colors: Vector | NdArrayLike, nsample: Scalar], 'int64', UrnOptions>
): Vectors<A, 2>;
export function multivariateHypergeometric(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('multivariateHypergeometric', bitGenerator);
  return runMultivariateHypergeometric(args, tables.MULTIVARIATE_HYPERGEOMETRIC(), source);
}

/**
 * Takes many samples, each of `nsample` different items, in one call. NumPy has no such method: the numbers are those
 * of one `choice(items, nsample, replace=False, p=p)` for each sample. Without `nsample` it is `choice`.
 *
 * @param bitGenerator - Any of the five.
 * @param items - The items: any array that is not empty. Or a count: from 1 to 2^63 − 1.
 * @param size - How many samples, a shape, or the options `size`, `nsample` (at most the number of items that can be
 * picked), `p` or `weights` (default equal chances; rows give a sample for each), and for a count `dtype` (`'int64'`,
 * for bigints). The shape of the result is `size` and then `nsample`.
 * @example
 * ```ts
 * select(new PCG64(42), ['a', 'b', 'c', 'd'], { nsample: 2, size: 2 }); // [['a', 'd'], ['b', 'd']]
 * ```
 */
export function select<T>(
  bitGenerator: BitGenerator,
  items: readonly T[],
  options?: FlatSelectOptions<undefined, undefined>,
): T;
export function select<T>(
  bitGenerator: BitGenerator,
  items: readonly T[],
  size: Scalar | FlatSelectOptions<Scalar, undefined>,
): T[];
export function select<T>(
  bitGenerator: BitGenerator,
  items: readonly T[],
  options: FlatSelectOptions<undefined, Scalar>,
): T[];
export function select<From extends Population, const A extends Args>(
  bitGenerator: BitGenerator,
  items: From,
  ...rest: PickArgs<A, From, AnySelectOptions>
): Picks<From, At<A, 0>>;
export function select(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('select', bitGenerator);
  return runSelect(args, tables.SELECT(), source);
}

/**
 * Gives a copy of an array in which each lane along an axis is shuffled by itself.
 *
 * @param bitGenerator - Any of the five.
 * @param x - The items: any array.
 * @param options - `axis`, without which all the elements are shuffled together, and `out`, which may be `x` itself.
 * @example
 * ```ts
 * permuted(new PCG64(42), [[1, 2, 3], [4, 5, 6]], { axis: 1 }); // [[3, 2, 1], [4, 6, 5]]
 * ```
 */
export function permuted<T>(bitGenerator: BitGenerator, x: readonly T[], options?: PermutedOptions<T[]>): T[];
export function permuted<X extends Exclude<Population, Scalar>>(
  bitGenerator: BitGenerator,
  x: X,
  options?: PermutedOptions<Reordered<X>>,
): Reordered<X>;
export function permuted(bitGenerator: BitGenerator, ...args: unknown[]): unknown {
  const source = sourceOf('permuted', bitGenerator);
  return runPermuted(args, source);
}
