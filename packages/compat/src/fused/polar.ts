// RandomState's normals, in which the squared radius is fused.
import { type InTurn, NORMAL, repeat, type Variate } from '@samestream/core/internal';
import { fma, log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';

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

/** `inTurn` is built on this sampler, so it is looked up only when needed. */
export function fusedPolar(table: { inTurn: InTurn }, usual: Variate): Variate {
  const draw = (source: Source): number => (source.carry.hasGauss ? usual.draw(source) : newPair(source));
  return {
    draw,
    fill(block, x) {
      const { source, count } = block;
      if (!table.inTurn(block, [repeat(x, NORMAL, count)])) for (let i = 0; i < count; i++) x[i] = draw(source);
      return true;
    },
  };
}
