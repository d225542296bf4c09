// For each function, a table of only the parts that it needs, so that a bundle holds no others. Each is built at its
// first use. A missing part is a compile error.
import {
  assemble,
  beta,
  binomial,
  chisquare,
  emptyRowsToShuffle,
  exponential,
  f,
  gamma,
  gumbel,
  laplace,
  logistic,
  lognormal,
  logseries,
  noncentralF,
  normal,
  poisson,
  random,
  standardCauchy,
  standardGamma,
  standardT,
  triangular,
  weibull,
  wordsForBytes,
} from '@samestream/core/internal';
import { once } from '@samestream/runtime/internal';
import { tailLog32 } from './algorithms/float32.js';
import { inTurn } from './algorithms/in-turn.js';
import { johnkByLogs, smallBeta } from './algorithms/small-beta.js';
import { tailLog } from './algorithms/ziggurat.js';
import {
  geometric,
  hypergeometric,
  inverseExponential,
  inverseExponential32,
  negativeBinomial,
  noncentralChisquare,
  pareto,
  power,
  random32,
  rayleigh,
  standardExponential,
  standardExponential32,
  standardGamma32,
  standardNormal,
  standardNormal32,
  uniform,
  vonmises,
  wald,
  zipf,
} from './laws.generated.js';
import { binomialRules, bounded, factorisations, logseriesRules, multinomial } from './parts.js';
import { distinct } from './picks/distinct.js';
import { smallLemire } from './picks/lemire.js';
import { dirichlet, stickBreaking } from './vectors/dirichlet.js';

// These are functions because a bundler keeps an object that has a spread in it.
const normals = () => ({ tailLog, standardNormal });
const exponentials = () => ({ tailLog, standardExponential });
const both = () => ({ ...normals(), ...exponentials(), inTurn });
const gammas = () => ({ ...both(), standardGamma, gamma, chisquare });
const betas = () => ({ ...gammas(), johnk: johnkByLogs, smallBeta, beta });
const noncentrals = () => ({ ...gammas(), poisson, noncentralChisquare });
const singles = () => ({ tailLog32, random32 });

export const BETA = /* @__PURE__ */ once(() => assemble(betas()));
export const BINOMIAL = /* @__PURE__ */ once(() => assemble({ binomialRules, binomial }));
export const CHISQUARE = /* @__PURE__ */ once(() => assemble(gammas()));
export const CHOICE = /* @__PURE__ */ once(() => assemble({ bounded, distinct }));
export const DIRICHLET = /* @__PURE__ */ once(() => assemble({ ...betas(), stickBreaking, dirichlet }));
export const EXPONENTIAL = /* @__PURE__ */ once(() => assemble({ ...exponentials(), exponential }));
export const F = /* @__PURE__ */ once(() => assemble({ ...gammas(), f }));
export const GAMMA = /* @__PURE__ */ once(() => assemble(gammas()));
export const GEOMETRIC = /* @__PURE__ */ once(() => assemble({ ...both(), geometric }));
export const GUMBEL = /* @__PURE__ */ once(() => assemble({ gumbel }));
export const HYPERGEOMETRIC = /* @__PURE__ */ once(() => assemble({ hypergeometric }));
export const LAPLACE = /* @__PURE__ */ once(() => assemble({ laplace }));
export const LOGISTIC = /* @__PURE__ */ once(() => assemble({ logistic }));
export const LOGNORMAL = /* @__PURE__ */ once(() => assemble({ ...normals(), lognormal }));
export const LOGSERIES = /* @__PURE__ */ once(() => assemble({ logseriesRules, logseries }));
export const MULTINOMIAL = /* @__PURE__ */ once(() => assemble({ binomialRules, binomial, multinomial }));
export const MULTIVARIATE_HYPERGEOMETRIC = /* @__PURE__ */ once(() => assemble({ hypergeometric }));
export const MULTIVARIATE_NORMAL = /* @__PURE__ */ once(() => assemble({ ...normals(), factorisations }));
export const NEGATIVE_BINOMIAL = /* @__PURE__ */ once(() => assemble({ ...gammas(), poisson, negativeBinomial }));
export const NONCENTRAL_CHISQUARE = /* @__PURE__ */ once(() => assemble(noncentrals()));
export const NONCENTRAL_F = /* @__PURE__ */ once(() => assemble({ ...noncentrals(), noncentralF }));
export const NORMAL = /* @__PURE__ */ once(() => assemble({ ...normals(), normal }));
export const PARETO = /* @__PURE__ */ once(() => assemble({ ...exponentials(), pareto }));
export const POISSON = /* @__PURE__ */ once(() => assemble({ ...both(), poisson }));
export const POWER = /* @__PURE__ */ once(() => assemble({ ...exponentials(), power }));
export const RAYLEIGH = /* @__PURE__ */ once(() => assemble({ ...exponentials(), rayleigh }));
export const SELECT = /* @__PURE__ */ once(() => assemble({ bounded, distinct }));
export const STANDARD_CAUCHY = /* @__PURE__ */ once(() => assemble({ ...normals(), standardCauchy }));
export const STANDARD_EXPONENTIAL = /* @__PURE__ */ once(() =>
  assemble({ ...exponentials(), ...singles(), standardExponential32, inverseExponential, inverseExponential32 }),
);
export const STANDARD_GAMMA = /* @__PURE__ */ once(() =>
  assemble({ ...gammas(), ...singles(), standardNormal32, standardExponential32, standardGamma32 }),
);
export const STANDARD_NORMAL = /* @__PURE__ */ once(() => assemble({ ...normals(), ...singles(), standardNormal32 }));
export const STANDARD_T = /* @__PURE__ */ once(() => assemble({ ...gammas(), standardT }));
export const TRIANGULAR = /* @__PURE__ */ once(() => assemble({ triangular }));
export const UNIFORM = /* @__PURE__ */ once(() => assemble({ uniform }));
export const VONMISES = /* @__PURE__ */ once(() => assemble({ ...normals(), vonmises }));
export const WALD = /* @__PURE__ */ once(() => assemble({ ...both(), wald }));
export const WEIBULL = /* @__PURE__ */ once(() => assemble({ ...exponentials(), weibull }));
export const ZIPF = /* @__PURE__ */ once(() => assemble({ zipf }));

// These need no Method, and do without `assemble`, which would bring that class into the bundle.
export const BYTES = /* @__PURE__ */ once(() => ({ wordsForBytes: wordsForBytes() }));
export const INTEGERS = /* @__PURE__ */ once(() => ({ bounded: smallLemire }));
export const RANDOM = /* @__PURE__ */ once(() => ({ random: random.build({}), random32: random32.build({}) }));
export const SHUFFLE = /* @__PURE__ */ once(() => ({ emptyRowsToShuffle: emptyRowsToShuffle() }));
