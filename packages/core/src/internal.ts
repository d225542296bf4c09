// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { acceptedAngle, bestFisher, drawAngles, FLAT, SHARP, side, wrapped } from './algorithms/best-fisher.js';
export { Btpe, failuresInDoubles } from './algorithms/btpe.js';
export { Ceilings, NARROW, WIDE } from './algorithms/ceilings.js';
export { BY_LOG, BY_LOG1P, type Elementary, InvertedExponential } from './algorithms/complement.js';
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
export { rootOfUniform } from './algorithms/root-of-uniform.js';
export { roughLog } from './algorithms/rough.js';
export { SetUps } from './algorithms/set-ups.js';
export { smallGamma } from './algorithms/small-gamma.js';
export { fillByTrials, type Trials } from './algorithms/trials.js';
export { byTwoRoots } from './algorithms/two-roots.js';
export { ZipfTrial } from './algorithms/zipf-trial.js';
export { type Assembled, assemble, type Overrides, type Recipes, type TableOf } from './assemble.js';
export {
  addAll,
  complementAll,
  copyAll,
  divideAll,
  multiplyAll,
  negateAll,
  replaceAbove,
  setLinear,
  setReciprocal,
  shiftAndScale,
  sqrtAll,
} from './block/arithmetic.js';
export { Block, repeat } from './block/block.js';
export { fillCyclic } from './block/fill.js';
export { type InTurn, inTurnBy, inTurnModule } from './block/in-turn.js';
export { EXPONENTIAL, NORMAL, UNIFORM } from './block/kinds.js';
export { drawByKernel, type Uniform, uniformKernels, uniforms } from './block/uniforms.js';
export { attempt } from './call/attempt.js';
export { readValues, withDimensions } from './call/parameters.js';
export { drawExponential, drawInPrecision } from './call/precision.js';
export { MAX_POISSON_MEAN, RULES } from './call/rules.js';
export { drawUniforms } from './call/uniforms.js';
export { type Bounded, MAX_WORD, rawWord, upTo } from './integers/bounded.js';
export { BoundedDraws, MAX_VARYING } from './integers/bounded-fill.js';
export { drawBytes } from './integers/bytes.js';
export { fillAsNumbers, putCount } from './integers/counts.js';
export { areSmallBounds, integers } from './integers/integers.js';
export { masked, maskedSingly, maskedWord } from './integers/masked.js';
export { INTEGER_DTYPES } from './integers/ranges.js';
export { amended, type Counts, type Law, parameter, type Sampler, type Variate } from './law.js';
export { beta } from './laws/beta.js';
export { type BinomialRules, type BinomialSampler, binomial, binomialBy } from './laws/binomial.js';
export { chisquare, halves, isPlainChisquare } from './laws/chisquare.js';
export { exponential } from './laws/exponential.js';
export { f, finishRatio } from './laws/f.js';
export { gamma } from './laws/gamma.js';
export { gumbel } from './laws/gumbel.js';
export { laplace } from './laws/laplace.js';
export { logistic } from './laws/logistic.js';
export { lognormal } from './laws/lognormal.js';
export { type LogseriesRules, logseries } from './laws/logseries.js';
export { negativeBinomial } from './laws/negative-binomial.js';
export { isShiftedSquare, type NoncentralParts, noncentralChisquare } from './laws/noncentral-chisquare.js';
export { noncentralF } from './laws/noncentral-f.js';
export { normal } from './laws/normal.js';
export { poisson } from './laws/poisson.js';
export { random } from './laws/random.js';
export { standardCauchy } from './laws/standard-cauchy.js';
export { standardGamma, surelyUnder } from './laws/standard-gamma.js';
export { standardT } from './laws/standard-t.js';
export { triangular } from './laws/triangular.js';
export { uniform } from './laws/uniform.js';
export { weibull } from './laws/weibull.js';
export { byCholesky, byEigh, bySvd } from './linalg/factors.js';
export { type Factorise, transposed } from './linalg/matrix.js';
export { Drawer } from './methods/drawer.js';
export type { DrawerTable, Methods } from './methods/table.js';
export { choice, pick } from './picks/choice.js';
export { countUpTo } from './picks/guide-table.js';
export { allocateInFormOf, copyInto, inFormOf, readItems } from './picks/items.js';
export type { Distinct, PickParts } from './picks/positions.js';
export { withScratch } from './picks/scratch.js';
export { shuffleLanes } from './picks/shuffle.js';
export { checkWritable, permutation, shuffleInPlace } from './picks/shuffling.js';
export { emptyRowsToShuffle, SHARED_RECIPES, wordsForBytes } from './shared-parts.js';
export { type DirichletSampler, dirichletByGammas, drawDirichlet } from './vectors/dirichlet.js';
export { drawMultinomial, type MultinomialSampler, multinomialBy } from './vectors/multinomial.js';
export { multivariateNormal } from './vectors/multivariate-normal.js';
