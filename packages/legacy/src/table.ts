// The algorithms of NumPy 2.5.2's RandomState. They are frozen, faults included: the stream lock fails on any change.
import {
  type BinomialRules,
  bestFisher,
  binomial,
  bySvd,
  COMMON_RECIPES,
  type CommonTable,
  commonSignatures,
  dirichletByGammas,
  failuresInDoubles,
  johnk,
  type LogseriesRules,
  masked,
  multinomial,
  noncentralChisquare,
  type Recipes,
  standardGamma,
} from '@samestream/core/internal';
import { exp, log, log1p } from '@samestream/math/internal';
import { byFullShuffle } from './picks/distinct.js';
import { byLogsIfBothVanish } from './samplers/beta.js';
import {
  InvertedExponential,
  invertedGeometric,
  invertedRayleigh,
  plainPareto,
  plainPower,
} from './samplers/exponential.js';
import { hypergeometric } from './samplers/hypergeometric.js';
import { PolarNormal } from './samplers/polar.js';
import { plainWald } from './samplers/wald.js';
import { untruncatedZipf } from './samplers/zipf.js';

export interface LegacyTable extends CommonTable {
  /** The rules of the binomials inside `multinomial`, which in some releases were not those of `binomial`. */
  multinomialRules: BinomialRules;
}

/** The published BTPE, with its two misprints in Stirling's corrections. */
export const PUBLISHED_BINOMIAL: BinomialRules = {
  zeroMass: (n, p) => exp(n * log(1 - p)),
  skipsZero: false,
  failures: failuresInDoubles,
  leading: 13680,
  sign: 1,
};

export const PLAIN_LOGSERIES: LogseriesRules = { logComplement: (p) => log(1 - p), complementExp: (x) => 1 - exp(x) };

export const LEGACY_RECIPES: Recipes<LegacyTable> = {
  ...COMMON_RECIPES,
  signatures: commonSignatures,

  standardNormal: () => new PolarNormal(),
  standardExponential: () => new InvertedExponential(),
  standardGamma,
  smallBeta: () => johnk(byLogsIfBothVanish),
  noncentralChisquare: (table) => {
    const { draw } = noncentralChisquare(table);
    return {
      draw(source, df, nonc) {
        const value = draw(source, df, nonc);
        return Number.isNaN(nonc) ? NaN : value;
      },
    };
  },
  pareto: plainPareto,
  power: plainPower,
  rayleigh: () => invertedRayleigh((u) => log1p(-u)),
  vonmises: () => bestFisher,
  wald: plainWald,

  bounded: () => masked,
  distinct: () => byFullShuffle,
  binomialRules: () => PUBLISHED_BINOMIAL,
  binomial: ({ binomialRules }) => binomial(binomialRules),
  geometric: () => invertedGeometric((u) => log1p(-u)),
  hypergeometric,
  logseriesRules: () => PLAIN_LOGSERIES,
  zipf: untruncatedZipf,

  dirichlet: dirichletByGammas,
  multinomialRules: () => PUBLISHED_BINOMIAL,
  multinomial: ({ multinomialRules }) => multinomial(binomial(multinomialRules)),
  factorisations: () => ({ svd: bySvd('right') }),
};
