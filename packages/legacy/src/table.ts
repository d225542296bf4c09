// The algorithms of NumPy 2.5.2's RandomState: the shared laws, every law of the laws folder, and the parts they build
// on. They are frozen, faults included: the stream lock fails on any change.
import {
  type BetaSampler,
  type BinomialRules,
  type Bounded,
  BY_LOG,
  binomialBy,
  bySvd,
  dirichletByGammas,
  type Factorise,
  failuresInDoubles,
  johnk,
  type LogseriesRules,
  type MultinomialSampler,
  masked,
  multinomialBy,
  SHARED_RECIPES,
  type TableOf,
} from '@samestream/core/internal';
import { inTurn } from './algorithms/in-turn.js';
import { byLogsIfBothVanish } from './algorithms/small-beta.js';
import { COMPLEMENT_BY_EXP } from './laws/power.js';
import { LAWS } from './laws.generated.js';
import { byFullShuffle } from './picks/distinct.js';

/** The published BTPE, with its two misprints in Stirling's corrections. */
export const PUBLISHED_BINOMIAL: BinomialRules = {
  logComplement: BY_LOG,
  skipsZero: false,
  failures: failuresInDoubles,
  leading: 13680,
  sign: 1,
};

export const LEGACY_RECIPES = {
  ...SHARED_RECIPES,
  ...LAWS,
  inTurn,
  smallBeta: (): BetaSampler => johnk(byLogsIfBothVanish),
  bounded: (): Bounded => masked,
  distinct: (): typeof byFullShuffle => byFullShuffle,
  binomialRules: (): BinomialRules => PUBLISHED_BINOMIAL,
  logseriesRules: (): LogseriesRules => ({ logComplement: BY_LOG, complementExp: COMPLEMENT_BY_EXP }),
  dirichlet: dirichletByGammas,
  /** The rules of the binomials inside `multinomial`, which in some releases were not those of `binomial`. */
  multinomialRules: (): BinomialRules => PUBLISHED_BINOMIAL,
  multinomial: ({ multinomialRules }: { multinomialRules: BinomialRules }): MultinomialSampler =>
    multinomialBy(binomialBy(multinomialRules)),
  factorisations: (): Readonly<Record<string, Factorise>> => ({ svd: bySvd('right') }),
};

export type LegacyTable = TableOf<typeof LEGACY_RECIPES>;
