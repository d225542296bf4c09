// The algorithms of NumPy 2.5.2's Generator: the shared laws, every law of the laws folder, and the parts they build on.
import { SHARED_RECIPES, type TableOf } from '@samestream/core/internal';
import { tailLog32 } from './algorithms/float32.js';
import { inTurn } from './algorithms/in-turn.js';
import { johnkByLogs, smallBeta } from './algorithms/small-beta.js';
import { tailLog } from './algorithms/ziggurat.js';
import { LAWS } from './laws.generated.js';
import { binomialRules, bounded, factorisations, logseriesRules, multinomial } from './parts.js';
import { distinct } from './picks/distinct.js';
import { dirichlet, stickBreaking } from './vectors/dirichlet.js';

export const GENERATOR_RECIPES = {
  ...SHARED_RECIPES,
  ...LAWS,
  binomialRules,
  bounded,
  factorisations,
  logseriesRules,
  multinomial,
  tailLog,
  tailLog32,
  inTurn,
  johnk: johnkByLogs,
  smallBeta,
  stickBreaking,
  dirichlet,
  distinct,
};

export type GeneratorTable = TableOf<typeof GENERATOR_RECIPES>;
