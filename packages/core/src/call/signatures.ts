// The parameters of the distributions of single numbers, with NumPy's names, order, defaults and limits.
import { INT64_MAX, type Whole } from '@samestream/runtime/internal';
import { RULES, type Rule } from './rules.js';

export interface Parameter {
  readonly name: string;
  readonly rule: Rule;
  readonly fallback: number | undefined;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** Whether results are integers. */
  readonly discrete: boolean;
  /** A rule that ties parameters together. It gives its text when it is broken. */
  joint(a: Whole, b: Whole, c: Whole): string | undefined;
}

export function parameter(name: string, rule: keyof typeof RULES, fallback?: number): Parameter {
  return { name, rule: RULES[rule], fallback };
}

export function unconstrained(): undefined {}

export function continuous(parameters: Parameter[], joint: Signature['joint'] = unconstrained): Signature {
  return { parameters, discrete: false, joint };
}

export function discrete(parameters: Parameter[], joint?: Signature['joint']): Signature {
  return { ...continuous(parameters, joint), discrete: true };
}

export function hypergeometricSignature(nsample: Parameter): Signature {
  return discrete([parameter('ngood', 'count'), parameter('nbad', 'count'), nsample], (good, bad, sample) => {
    const small = typeof good === 'number' && typeof bad === 'number' && good + bad < 9e15;
    const total = small ? good + bad : BigInt(good) + BigInt(bad);
    if (!small && total > INT64_MAX) return 'ngood + nbad must be at most 2^63 - 1';
    return sample > total ? 'nsample must be at most ngood + nbad' : undefined;
  });
}

const located = (): Signature => continuous([parameter('loc', 'any', 0), parameter('scale', 'unsigned', 1)]);
const scaled = (): Signature => continuous([parameter('scale', 'unsigned', 1)]);
const positive = (...names: string[]): Parameter[] => names.map((name) => parameter(name, 'positive'));

/** As RandomState has them. Generator narrows or widens three. */
export function commonSignatures(): Record<UnivariateName, Signature> {
  return {
    random: continuous([]),
    standardNormal: continuous([]),
    standardExponential: continuous([]),
    standardCauchy: continuous([]),
    standardGamma: continuous([parameter('shape', 'unsigned')]),
    beta: continuous(positive('a', 'b')),
    chisquare: continuous(positive('df')),
    exponential: scaled(),
    f: continuous(positive('dfnum', 'dfden')),
    gamma: continuous([parameter('shape', 'unsigned'), parameter('scale', 'unsigned', 1)]),
    gumbel: located(),
    laplace: located(),
    logistic: located(),
    lognormal: continuous([parameter('mean', 'any', 0), parameter('sigma', 'unsigned', 1)]),
    noncentralChisquare: continuous([...positive('df'), parameter('nonc', 'unsigned')]),
    noncentralF: continuous([...positive('dfnum', 'dfden'), parameter('nonc', 'unsigned')]),
    normal: located(),
    pareto: continuous(positive('a')),
    power: continuous(positive('a')),
    rayleigh: scaled(),
    standardT: continuous(positive('df')),
    triangular: continuous(
      ['left', 'mode', 'right'].map((name) => parameter(name, 'any')),
      (left, mode, right) => {
        if (left > mode || mode > right) return 'mode must lie from left to right';
        return left === right ? 'left must be less than right' : undefined;
      },
    ),
    uniform: continuous([parameter('low', 'finite', 0), parameter('high', 'finite', 1)], (low, high) =>
      Number.isFinite(Number(high) - Number(low)) ? undefined : 'high - low must be finite',
    ),
    vonmises: continuous([parameter('mu', 'any'), parameter('kappa', 'unsigned')]),
    wald: continuous(positive('mean', 'scale')),
    weibull: continuous([parameter('a', 'unsigned')]),
    binomial: discrete([parameter('n', 'count'), parameter('p', 'probability')]),
    geometric: discrete([parameter('p', 'positiveProbability')]),
    hypergeometric: hypergeometricSignature(parameter('nsample', 'positiveCount')),
    logseries: discrete([parameter('p', 'probabilityBelowOne')]),
    negativeBinomial: discrete([...positive('n'), parameter('p', 'probability')]),
    poisson: discrete([parameter('lam', 'poissonMean', 1)]),
    zipf: discrete([parameter('a', 'aboveOne')]),
  };
}

export const UNIVARIATE_NAMES = [
  'random',
  'standardNormal',
  'standardExponential',
  'standardCauchy',
  'standardGamma',
  'beta',
  'chisquare',
  'exponential',
  'f',
  'gamma',
  'gumbel',
  'laplace',
  'logistic',
  'lognormal',
  'noncentralChisquare',
  'noncentralF',
  'normal',
  'pareto',
  'power',
  'rayleigh',
  'standardT',
  'triangular',
  'uniform',
  'vonmises',
  'wald',
  'weibull',
  'binomial',
  'geometric',
  'hypergeometric',
  'logseries',
  'negativeBinomial',
  'poisson',
  'zipf',
] as const;

export type UnivariateName = (typeof UNIVARIATE_NAMES)[number];
