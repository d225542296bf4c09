// The algorithms of NumPy 2.5.2's Generator.
import {
  type BetaSampler,
  binomial,
  byCholesky,
  byEigh,
  bySvd,
  COMMON_RECIPES,
  type CommonTable,
  type DirichletSampler,
  failuresInDoubles,
  multinomial,
  noncentralChisquare,
  type Recipes,
  type Sampler,
  standardGamma,
  wald,
} from '@samestream/core/internal';
import { exp, expm1, log1p, log1pf } from '@samestream/math/internal';
import { distinct } from './picks/distinct.js';
import { lemire } from './picks/lemire.js';
import { johnkByLogs, smallBeta } from './samplers/beta.js';
import { dirichlet, stickBreaking } from './samplers/dirichlet.js';
import { random32, standardExponential32, standardGamma32, standardNormal32 } from './samplers/float32.js';
import { geometric, pareto, power, rayleigh } from './samplers/from-exponential.js';
import { Hypergeometric } from './samplers/hypergeometric.js';
import { withGammaKernel } from './samplers/kernels.js';
import { vonmises } from './samplers/vonmises.js';
import { type LogComplement, ZigguratExponential, ZigguratNormal } from './samplers/ziggurat.js';
import { zipf } from './samplers/zipf.js';
import { signatures } from './signatures.js';

export interface GeneratorTable extends CommonTable {
  tailLog: LogComplement;
  tailLog32: LogComplement;
  inverseExponential: Sampler;
  inverseExponential32: Sampler;
  random32: Sampler;
  standardNormal32: Sampler;
  standardExponential32: Sampler;
  standardGamma32: Sampler<[shape: number]>;
  johnk: BetaSampler;
  stickBreaking: DirichletSampler;
}

export const GENERATOR_RECIPES: Recipes<GeneratorTable> = {
  ...COMMON_RECIPES,
  signatures,

  tailLog: () => (u) => log1p(-u),
  standardNormal: ({ tailLog }) => new ZigguratNormal(tailLog),
  standardExponential: ({ tailLog }) => new ZigguratExponential(tailLog),
  inverseExponential: () => ({ draw: (source) => -log1p(-source.double()) }),
  standardGamma: (table) => withGammaKernel(standardGamma(table)),

  random32: () => random32,
  tailLog32: () => (u) => log1pf(-u),
  standardNormal32,
  standardExponential32,
  inverseExponential32: ({ random32 }) => ({ draw: (source) => Math.fround(-log1p(-random32.draw(source))) }),
  standardGamma32,

  johnk: () => johnkByLogs,
  smallBeta,
  noncentralChisquare: (table) => {
    const { draw } = noncentralChisquare(table);
    return { draw: (source, df, nonc) => (Number.isNaN(nonc) ? NaN : draw(source, df, nonc)) };
  },
  pareto,
  power,
  rayleigh,
  vonmises,
  wald: ({ standardNormal }) =>
    wald(standardNormal, (mean, scale, y) => mean * (1 - 2 / (1 + Math.sqrt(1 + (4 * scale) / y)))),

  bounded: () => lemire,
  distinct,
  binomialRules: () => ({
    zeroMass: (n, p) => exp(n * log1p(-p)),
    skipsZero: true,
    failures: failuresInDoubles,
    leading: 13860,
    sign: -1,
  }),
  binomial: ({ binomialRules }) => binomial(binomialRules),
  geometric,
  hypergeometric: () => new Hypergeometric(),
  logseriesRules: () => ({ logComplement: (p) => log1p(-p), complementExp: (x) => -expm1(x) }),
  zipf,

  stickBreaking,
  dirichlet,
  multinomial: ({ binomial }) => multinomial(binomial),
  factorisations: () => ({ svd: bySvd('left'), eigh: byEigh, cholesky: byCholesky }),
};
