// Geometric counts, from an exponential when p is too small for a search. A count that does not fit 64 bits becomes the
// largest that does.
import {
  BY_LOG1P,
  divideAll,
  EXPONENTIAL,
  finishGeometric,
  type InTurn,
  type Law,
  logsOfComplements,
  parameter,
  SAFE_CHANCE,
  type Sampler,
  SEARCHED_FROM,
  searchGeometric,
  setLinear,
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
        if (block.within(p, SEARCHED_FROM, 1)) return uniforms(source, x, count) && finishGeometric(block, x, x, p);
        const variates = block.spare();
        if (steady) standardExponential.fill(block, variates);
        else {
          for (let i = 0; i < count; i++)
            variates[i] = UNIFORM + (EXPONENTIAL - UNIFORM) * Number(p[i] < SEARCHED_FROM);
          if (!inTurn(block, [variates])) return false;
        }
        divideAll(setLinear(x, -1, variates, count), logsOfComplements(block, p, BY_LOG1P), count);
        return finishGeometric(block, x, variates, p);
      },
    };
  },
};
