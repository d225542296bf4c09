// A root of a uniform, which is made from one exponential.

import { pow, powAll } from '@samestream/math/internal';
import { negateAll, setReciprocal } from '../block/arithmetic.js';
import type { Sampler, Variate } from '../law.js';
import type { Elementary } from './complement.js';

/** @param complementExp - How the stream evaluates 1 − e^x. */
export function rootOfUniform(exponential: Variate, complementExp: Elementary): Sampler<[a: number]> {
  return {
    draw: (source, a) => pow(complementExp.of(-exponential.draw(source)), 1 / a),
    fill(block, x, a) {
      const { count } = block;
      exponential.fill(block, x);
      negateAll(x, count);
      complementExp.ofAll(x, count);
      powAll(x, setReciprocal(block.spare(), a, count), count);
      return true;
    },
  };
}
