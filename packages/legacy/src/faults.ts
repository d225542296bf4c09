// Where the frozen algorithms are known to be wrong. Each threshold lies below the first arguments at which a million
// draws show the fault; docs/validation.md has the measurements.
import type { DirichletSampler, Fault, Overrides, Sampler, Whole } from '@samestream/core/internal';
import type { LegacyTable } from './table.js';

const corrected = (method: string): string => `Generator.${method} of pin('corrected-1')`;

/** The same draws, with a warning wherever `applies`. */
export function warned<Args extends Whole[]>(
  problem: string,
  remedy: string,
  applies: (...args: Args) => boolean,
): <Result extends Whole>(table: unknown, sampler: Sampler<Args, Result>) => Sampler<Args, Result> {
  const fault: Fault = { problem, remedy };
  return (_, sampler) => ({
    draw: sampler.draw.bind(sampler),
    fill: sampler.fill?.bind(sampler),
    fault: (...args) => (applies(...args) ? fault : undefined),
  });
}

const VANISHING_GAMMAS: Fault = {
  problem: 'when the alphas sum to 0.02 or less, all the gammas of a row can underflow, which gives NaN',
  remedy: 'Generator.dirichlet of numpy-1.19 or later',
};

export function warnedDirichlet(_: unknown, sampler: DirichletSampler): DirichletSampler {
  return {
    fill: sampler.fill,
    fault: (alpha) =>
      alpha.length > 0 && alpha.reduce((sum, value) => sum + value) <= 0.02 ? VANISHING_GAMMAS : undefined,
  };
}

const HUGE_TRIALS: Fault = {
  problem: 'with n above 1e12, rounding distorts the counts, and for tiny p makes them all 0',
  remedy: corrected('multinomial'),
};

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
    'with a mean above 1e6 times the scale, cancellation distorts the values and makes some 0 or negative',
    corrected('wald'),
    (mean: number, scale: number) => mean > 1e6 * scale,
  ),
  vonmises: warned(
    'with kappa above 1e9, the angles fall on a coarse grid',
    'Generator.vonmises of numpy-1.21 or later',
    (_mu: number, kappa: number) => kappa > 1e9,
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
    'with counts above 1e15, rounding loses their low bits, and past 2^63 they are -2^63',
    corrected('negativeBinomial'),
    (n: number, p: number) => (Math.max(n, 1) * (1 - p)) / p > (n > 1e9 ? 1e11 : 1e15),
  ),
  noncentralChisquare: warned(
    'with df at most 1 and nonc above 2e11, rounding distorts the values',
    corrected('noncentralChisquare'),
    (df: number, nonc: number) => df <= 1 && nonc > 2e11,
  ),
  f: warned(
    'with degrees of freedom below 0.04, underflow gives NaN, 0 or infinity too often',
    corrected('f'),
    (dfnum: number, dfden: number) => dfnum < 0.04 || dfden < 0.04,
  ),
  noncentralF: warned(
    'with degrees of freedom below 0.04, underflow gives NaN, 0 or infinity too often',
    corrected('noncentralF'),
    (dfnum: number, dfden: number, _nonc: number) => dfnum < 0.04 || dfden < 0.04,
  ),
  standardT: warned(
    'with df below 0.04, underflow gives infinity too often',
    corrected('standardT'),
    (df: number) => df < 0.04,
  ),
  beta: warned(
    'when a + b overflows, every value is 0',
    corrected('beta'),
    (a: number, b: number) => a + b === Infinity,
  ),
  pareto: warned(
    'with a above 1e12, the values fall on a coarse grid',
    'Generator.pareto of numpy-1.22 or later',
    (a: number) => a > 1e12,
  ),
} satisfies Overrides<LegacyTable>;
