// Normals by the polar method of Marsaglia and Bray, "A convenient method for generating normal variables" (1964).
// A trial takes two uniforms and gives two normals: the second is returned, and the first is kept for next time.
import { type Block, divideAll, type Law, setLinear, sqrtAll, uniforms, type Variate } from '@samestream/core/internal';
import { log, logAll } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';

class PolarNormal implements Variate {
  draw(source: Source): number {
    const { carry } = source;
    if (carry.hasGauss) {
      const kept = carry.gauss;
      carry.hasGauss = false;
      carry.gauss = 0;
      return kept;
    }
    for (;;) {
      const x = 2 * source.double() - 1;
      const y = 2 * source.double() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const stretch = Math.sqrt((-2 * log(square)) / square);
      carry.gauss = stretch * x;
      carry.hasGauss = true;
      return stretch * y;
    }
  }

  /** Whole pairs by blocks of trials, never more of them than are sure to be needed. */
  fill(block: Block, x: Float64Array): true {
    const { source, count } = block;
    const [pairs, squares, stretches] = [block.spare(), block.spare(), block.spare()];
    const start = source.carry.hasGauss ? 1 : 0;
    if (start === 1) x[0] = this.draw(source);
    const wanted = (count - start) >> 1;
    for (let found = 0; found < wanted; ) {
      const end = 2 * (wanted - found);
      uniforms(source, pairs, end);
      for (let i = 0; i < end; i += 2) {
        const first = 2 * pairs[i] - 1;
        const second = 2 * pairs[i + 1] - 1;
        const square = first * first + second * second;
        x[start + 2 * found] = second;
        x[start + 2 * found + 1] = first;
        squares[found] = square;
        found += Number(square < 1) & Number(square !== 0);
      }
    }
    logAll(setLinear(stretches, 1, squares, wanted), wanted);
    divideAll(setLinear(stretches, -2, stretches, wanted), squares, wanted);
    sqrtAll(stretches, wanted);
    for (let i = 0; i < 2 * wanted; i++) x[start + i] *= stretches[i >> 1];
    if (start + 2 * wanted < count) x[count - 1] = this.draw(source);
    return true;
  }
}

export const standardNormal: Law<unknown, Variate> = { parameters: [], build: () => new PolarNormal() };
