// The laws that end in loc + scale·x.
import { type Sampler, shiftAndScale, uniforms } from '@samestream/core/internal';
import { exp, expAll } from '@samestream/math/internal';
import { fuseAll, fused } from './arithmetic.js';

type Shifted = Sampler<[loc: number, scale: number]>;

/** A loc of −0 and a scale of 1 leave the standard variate as it is, even the sign of a zero. */
export function fusedShift(_: unknown, usual: Shifted): Shifted {
  return {
    draw: (source, loc, scale) => fused(scale, usual.draw(source, -0, 1), loc),
    fill: (block, x, loc, scale) =>
      usual.fill?.(block, x, block.constant(-0), block.constant(1)) === true && fuseAll(x, loc, scale, block.count),
  };
}

export function fusedLognormal({ normal }: { normal: Shifted }): Shifted {
  return {
    draw: (source, mean, sigma) => exp(normal.draw(source, mean, sigma)),
    fill(block, x, mean, sigma) {
      if (!normal.fill?.(block, x, mean, sigma)) return false;
      expAll(x, block.count);
      return true;
    },
  };
}

export function fusedUniform(): Sampler<[low: number, high: number]> {
  return {
    draw: (source, low, high) => fused(high - low, source.double(), low),
    fill(block, x, low, high) {
      const widths = block.constant(-1);
      shiftAndScale(widths, high, low, block.count);
      return uniforms(block.source, x, block.count) && fuseAll(x, low, widths, block.count);
    },
  };
}
