// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { acceptedAngle, bestFisher, FLAT, side, wrapped } from './algorithms/best-fisher.js';
export { Btpe, failuresInDoubles } from './algorithms/btpe.js';
export { Ceilings, NARROW, WIDE } from './algorithms/ceilings.js';
export { BY_LOG, BY_LOG1P, type Elementary, InvertedExponential, logsOfComplements } from './algorithms/complement.js';
export {
  finishGeometric,
  type GeometricSampler,
  SAFE_CHANCE,
  SEARCHED_FROM,
  searchGeometric,
} from './algorithms/geometric-search.js';
export { urnObjection } from './algorithms/hypergeometric-limits.js';
export { type BetaSampler, johnk, johnkTrial, type Underflow } from './algorithms/johnk.js';
export { logGamma } from './algorithms/log-gamma.js';
export { hatWidth, liesUnder } from './algorithms/ratio-of-uniforms.js';
export { roughLog } from './algorithms/rough.js';
export { SetUps } from './algorithms/set-ups.js';
export { fillByTrials, type Trials } from './algorithms/trials.js';
export { byTwoRoots } from './algorithms/two-roots.js';
export { ZipfTrial } from './algorithms/zipf-trial.js';
export { type Assembled, assemble, type Overrides, type Recipes, type TableOf } from './assemble.js';
export {
  complementAll,
  divideAll,
  multiplyAll,
  negateAll,
  setLinear,
  setReciprocal,
  shiftAndScale,
  sqrtAll,
} from './block/arithmetic.js';
export { Block, repeat } from './block/block.js';
export { fillCyclic } from './block/fill.js';
export { type InTurn, inTurnBy, inTurnModule } from './block/in-turn.js';
export { EXPONENTIAL, NORMAL, UNIFORM } from './block/kinds.js';
export { drawByKernel, uniforms } from './block/uniforms.js';
export { attempt } from './call/attempt.js';
export { readValues, withDimensions } from './call/parameters.js';
export { MAX_POISSON_MEAN, RULES } from './call/rules.js';
export { type Bounded, MAX_WORD, rawWord, upTo } from './integers/bounded.js';
export { BoundedDraws, MAX_VARYING } from './integers/bounded-fill.js';
export { fillAsNumbers, putCount } from './integers/counts.js';
export { areSmallBounds, integers } from './integers/integers.js';
export { masked, maskedSingly, maskedWord } from './integers/masked.js';
export { INTEGER_DTYPES } from './integers/ranges.js';
export { amended, type Counts, type Law, parameter, type Sampler, type Variate } from './law.js';
export { type BinomialRules, type BinomialSampler, binomialBy } from './laws/binomial.js';
export { halves, isPlainChisquare } from './laws/chisquare.js';
export type { LogseriesRules } from './laws/logseries.js';
export { negativeBinomial } from './laws/negative-binomial.js';
export { isShiftedSquare, type NoncentralParts, noncentralChisquare } from './laws/noncentral-chisquare.js';
export { smallGamma, surelyUnder } from './laws/standard-gamma.js';
export { uniform } from './laws/uniform.js';
export { byCholesky, byEigh, bySvd } from './linalg/factors.js';
export { type Factorise, transposed } from './linalg/matrix.js';
export { Drawer } from './methods/drawer.js';
export type { DrawerTable, Methods } from './methods/table.js';
export { pick } from './picks/choice.js';
export { countUpTo } from './picks/guide-table.js';
export { allocateInFormOf, copyInto, inFormOf, readItems } from './picks/items.js';
export type { Distinct, PickParts } from './picks/positions.js';
export { withScratch } from './picks/scratch.js';
export { shuffleLanes } from './picks/shuffle.js';
export { checkWritable } from './picks/shuffling.js';
export { SHARED_RECIPES } from './shared-parts.js';
export { type DirichletSampler, dirichletByGammas } from './vectors/dirichlet.js';
export { type MultinomialSampler, multinomialBy } from './vectors/multinomial.js';
