import type { Source, Whole } from '@samestream/runtime/internal';
import { type Signature, UNIVARIATE_NAMES, type UnivariateName } from '../call/signatures.js';
import { type Method, methodOf } from '../call/univariate.js';
import type { Bounded } from '../integers/bounded.js';
import type { Factorise } from '../linalg/matrix.js';
import type { Recipes } from './assemble.js';
import { type BetaSampler, beta } from './beta.js';
import type { BinomialRules, BinomialSampler } from './binomial.js';
import { chisquare, f, noncentralF, standardT } from './chisquare.js';
import type { DirichletSampler } from './dirichlet.js';
import { exponential, weibull } from './exponential.js';
import { type GammaSampler, gamma } from './gamma.js';
import type { GeometricSampler } from './geometric.js';
import { gumbel, laplace, logistic, triangular } from './inversions.js';
import { type LogseriesRules, logseries } from './logseries.js';
import type { MultinomialSampler } from './multinomial.js';
import { lognormal, normal, standardCauchy } from './normal.js';
import { negativeBinomial, Poisson } from './poisson.js';
import type { Counts, Sampler, Standard } from './sampler.js';
import { random, uniform } from './uniform.js';

type One = Sampler<[number]>;
type Two = Sampler<[number, number]>;
type Three = Sampler<[number, number, number]>;

/** The algorithms of a stream: one for each method, and the parts that those are built on. */
export interface CommonTable {
  signatures: Readonly<Record<UnivariateName, Signature>>;
  /** Each signature with its sampler, in the order of UNIVARIATE_NAMES. Looking them up by name is slow. */
  methods: readonly Method[];

  random: Sampler;
  standardNormal: Standard;
  standardExponential: Standard;
  standardGamma: GammaSampler;
  /** Beta for parameters of at most 1. */
  smallBeta: BetaSampler;
  beta: Two;
  chisquare: One;
  exponential: One;
  f: Two;
  gamma: Two;
  gumbel: Two;
  laplace: Two;
  logistic: Two;
  lognormal: Two;
  noncentralChisquare: Two;
  noncentralF: Three;
  normal: Two;
  pareto: One;
  power: One;
  rayleigh: One;
  standardCauchy: Sampler;
  standardT: One;
  triangular: Three;
  uniform: Two;
  vonmises: Two;
  wald: Two;
  weibull: One;

  bounded: Bounded;
  binomialRules: BinomialRules;
  binomial: BinomialSampler;
  geometric: GeometricSampler;
  hypergeometric: Sampler<[Whole, Whole, Whole], Whole>;
  logseriesRules: LogseriesRules;
  logseries: Sampler<[number], Whole>;
  negativeBinomial: Sampler<[number, number], Whole>;
  poisson: Sampler<[number], Whole>;
  zipf: Sampler<[number], Whole>;

  dirichlet: DirichletSampler;
  multinomial: MultinomialSampler;
  /** The ways to factorise a covariance matrix, by the name of the method. */
  factorisations: Readonly<Record<string, Factorise>>;
  /** Picks without replacement or weights, in samples of `size`. */
  distinct: (source: Source, out: Counts, size: number, population: Whole, shuffled: boolean) => void;
  /** How many 32-bit words so many bytes take. */
  wordsForBytes: (length: number) => number;
  /** How many rows a shuffle permutes in an NdArray that has so many and no elements. */
  emptyRowsToShuffle: (rows: number) => number;
}

/** The entries that both APIs build in the same way. */
export const COMMON_RECIPES = {
  methods: (table) => UNIVARIATE_NAMES.map((name) => methodOf(name, table.signatures[name], table[name])),
  random: () => random,
  beta,
  chisquare,
  exponential,
  f,
  gamma,
  gumbel: () => gumbel,
  laplace: () => laplace,
  logistic: () => logistic,
  lognormal,
  noncentralF,
  normal,
  standardCauchy,
  standardT,
  triangular: () => triangular,
  uniform: () => uniform,
  weibull,
  logseries,
  negativeBinomial,
  poisson: () => new Poisson(),
  // No bytes still take a word.
  wordsForBytes: () => (length: number) => Math.max(1, Math.ceil(length / 4)),
  emptyRowsToShuffle: () => () => 0,
} satisfies Partial<Recipes<CommonTable>>;
