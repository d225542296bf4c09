// Geometric counts, from an exponential when p is too small for a search. A count that does not fit 64 bits becomes the
// largest that does.
import {
  BY_LOG1P,
  EXPONENTIAL,
  finishGeometric,
  type InTurn,
  type Law,
  negateAll,
  parameter,
  repeat,
  replaceAbove,
  SAFE_CHANCE,
  type Sampler,
  SEARCHED_FROM,
  searchGeometric,
  UNIFORM,
  uniforms,
  type Variate,
} from '@samestream/core/internal';
import { log1p } from '@samestream/math/internal';
import { INT64_MAX, TWO_TO_63, type Whole } from '@samestream/runtime/internal';

export const geometric: Law<{ standardExponential: Variate; inTurn: InTurn }, Sampler<[p: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('p', 'positiveProbability')],
  discrete: true,
  build({ standardExponential, inTurn }) {
    const last = { p: NaN, rate: NaN };
    return {
      draw(source, p) {
        if (p >= SEARCHED_FROM) return searchGeometric(source.double(), p);
        if (p !== last.p) {
          last.p = p;
          last.rate = -log1p(-p);
        }
        const count = Math.ceil(standardExponential.draw(source) / last.rate);
        return count < TWO_TO_63 ? count : INT64_MAX;
      },
      fill(block, x, p) {
        const { source, count, steady } = block;
        if (!block.within(p, SAFE_CHANCE, 1)) return false;
        if (block.within(p, SEARCHED_FROM, 1)) uniforms(source, x, count);
        else if (steady) standardExponential.fill(block, x);
        else {
          replaceAbove(repeat(x, UNIFORM, count), block.constant(EXPONENTIAL), block.constant(SEARCHED_FROM), p, count);
          if (!inTurn(block, [x])) return false;
        }
        return finishGeometric(block, x, p, negateAll, BY_LOG1P);
      },
    };
  },
};
