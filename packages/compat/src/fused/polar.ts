// RandomState's normals, in which the squared radius is fused.
import type { Variate } from '@samestream/core/internal';
import { fillPolar } from '@samestream/legacy/internal';
import { fma, log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { fusedArithmetic } from './arithmetic.js';

function newPair(source: Source): number {
  for (;;) {
    const x = 2 * source.double() - 1;
    const y = 2 * source.double() - 1;
    const square = fma(x, x, y * y);
    if (square > 0 && square < 1) {
      const stretch = Math.sqrt((-2 * log(square)) / square);
      source.carry.hasGauss = true;
      source.carry.gauss = stretch * x;
      return stretch * y;
    }
  }
}

export function fusedPolar(_: unknown, usual: Variate): Variate {
  const draw = (source: Source): number => (source.carry.hasGauss ? usual.draw(source) : newPair(source));
  return { draw, fill: (block, x) => fillPolar(block, x, { draw }, fusedArithmetic()) };
}
