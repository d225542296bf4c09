// Where the frozen algorithms are known to be wrong. The thresholds were found with tools/validate, which fails if it
// rejects a call that gave no warning.
import type { DirichletSampler, Overrides, Sampler } from '@samestream/core/internal';
import type { Fault, Whole } from '@samestream/runtime/internal';
import type { LegacyTable } from './table.js';

const corrected = (method: string): string => `Generator.${method} of pin('corrected-1')`;

/** The same draws, with a warning wherever `applies`. Array parameters are screened at their extremes, so it must hold there if it holds between them. */
export function warned<Args extends Whole[]>(
  problem: string,
  remedy: string,
  applies: (...args: Args) => boolean,
): <Result extends Whole>(table: unknown, sampler: Sampler<Args, Result>) => Sampler<Args, Result> {
  const fault: Fault = { problem, remedy };
  return (_, sampler) => ({
    ...sampler,
    fault: (...args) => (applies(...args) ? fault : undefined),
  });
}

function outOfRange<Args extends number[]>(
  method: string,
  applies: (...args: Args) => boolean,
): ReturnType<typeof warned<Args>> {
  return warned(
    'at such extreme arguments, intermediate results overflow, underflow or lose their digits',
    corrected(method),
    applies,
  );
}

const VANISHING_GAMMAS: Fault = {
  problem: 'with tiny or huge alphas the gammas underflow or overflow, which gives rows of NaN, or 0 too often',
  remedy: `${corrected('dirichlet')}, or to be rid of NaN that of numpy-1.19 or later`,
};

export function warnedDirichlet(_: unknown, sampler: DirichletSampler): DirichletSampler {
  return {
    fill: sampler.fill,
    fault(alpha) {
      const sum = alpha.reduce((total, value) => total + value, 0);
      const tiny = alpha.length > 0 && (sum < 0.03 || (sum < 1 && alpha.some((value) => value < 0.005)));
      return tiny || sum > 1e307 ? VANISHING_GAMMAS : undefined;
    },
  };
}

const HUGE_TRIALS: Fault = {
  problem: 'with n above 1e12, rounding distorts the counts, and for tiny p makes them all 0',
  remedy: corrected('multinomial'),
};

const hugeScale = (_loc: number, scale: number): boolean => scale > 1e306;
const hugeShape = (shape: number): boolean => shape > 1e24;
const hugeMixture = (df: number, nonc: number): boolean => df <= 1 && nonc > 2e11;
const extremeDf = (dfnum: number, dfden: number): boolean =>
  Math.min(dfnum, dfden) < 0.04 || Math.max(dfnum, dfden) > 1e150;

export const LEGACY_FAULTS = {
  hypergeometric: warned(
    'in populations above 1e11, rounding distorts the counts, and past 2^53 can make them all 0',
    'Generator.hypergeometric',
    (good: Whole, bad: Whole, sample: Whole) =>
      sample > 10 ? Number(good) + Number(bad) > 1e11 : good > 0x20000000000000 && bad > 0x20000000000000,
  ),
  dirichlet: warnedDirichlet,
  binomial: warned(HUGE_TRIALS.problem, corrected('binomial'), (n: Whole, p: number) => n > 1e12 && p > 0 && p < 1),
  multinomial: (_: unknown, sampler) => ({
    drawRow: sampler.drawRow,
    fault: (n) => (n > 1e12 ? HUGE_TRIALS : undefined),
  }),
  geometric: warned(
    'with p below 1e-12, forming 1 - p distorts the mean, and below 6e-17 every count is -2^63',
    corrected('geometric'),
    (p: number) => p < 1e-12,
  ),
  wald: warned(
    'with a mean above 1e6 times the scale, or of extreme size, rounding distorts the values and makes some 0 or negative',
    corrected('wald'),
    (mean: number, scale: number) => mean > 1e6 * scale || mean > 1e150 || mean < 1e-150,
  ),
  vonmises: warned(
    'with kappa above 1e9, or mu beyond 1e12, the angles fall on a coarse grid',
    corrected('vonmises'),
    (mu: number, kappa: number) => kappa > 1e9 || Math.abs(mu) > 1e12,
  ),
  zipf: warned(
    'with a below 1.3, rounding gives counts above 1e13 the wrong weight',
    corrected('zipf'),
    (a: number) => a < 1.3,
  ),
  poisson: warned(
    'with lam above 1e11, rounding distorts the counts',
    corrected('poisson'),
    (lam: number) => lam > 1e11,
  ),
  negativeBinomial: warned(
    'rounding distorts counts as large as these, and past 2^63 they are -2^63',
    corrected('negativeBinomial'),
    (n: number, p: number) => (Math.max(n, 1) * (1 - p)) / p > 1e12,
  ),
  pareto: warned(
    'with a above 1e7, the values fall on a coarse grid',
    'Generator.pareto of numpy-1.22 or later',
    (a: number) => a > 1e7,
  ),

  beta: outOfRange('beta', (a: number, b: number) => (Math.min(a, b) < 0.02 && Math.max(a, b) < 1) || a + b > 1e307),
  chisquare: outOfRange('chisquare', hugeShape),
  f: outOfRange('f', extremeDf),
  gamma: outOfRange(
    'gamma',
    (shape: number, scale: number) => hugeShape(shape) || (shape > 0 && shape < 0.02 && scale > 1e3),
  ),
  gumbel: outOfRange('gumbel', hugeScale),
  laplace: outOfRange('laplace', hugeScale),
  logistic: outOfRange('logistic', hugeScale),
  logseries: outOfRange('logseries', (p: number) => p > 1 - 1e-14),
  noncentralChisquare: outOfRange('noncentralChisquare', hugeMixture),
  noncentralF: outOfRange(
    'noncentralF',
    (dfnum: number, dfden: number, nonc: number) => extremeDf(dfnum, dfden) || hugeMixture(dfnum, nonc) || nonc > 1e150,
  ),
  normal: outOfRange('normal', hugeScale),
  standardGamma: outOfRange('standardGamma', hugeShape),
  standardT: outOfRange('standardT', (df: number) => df < 0.04),
  triangular: outOfRange(
    'triangular',
    (left: number, _mode: number, right: number) => right - left > 1e150 || right - left < 1e-150,
  ),
} satisfies Overrides<LegacyTable>;
