// Laws drawn by inverting their distribution function. Each takes one uniform; all but the triangular redraw a zero.
import { log } from '@samestream/math/internal';
import type { Sampler } from './sampler.js';
import { positiveUniform } from './uniform.js';

export const laplace: Sampler<[loc: number, scale: number]> = {
  draw(source, loc, scale) {
    const u = positiveUniform(source);
    return u < 0.5 ? loc + scale * log(u + u) : loc - scale * log(2 - u - u);
  },
};

export const gumbel: Sampler<[loc: number, scale: number]> = {
  draw: (source, loc, scale) => loc - scale * log(-log(1 - positiveUniform(source))),
};

export const logistic: Sampler<[loc: number, scale: number]> = {
  draw(source, loc, scale) {
    const u = positiveUniform(source);
    return loc + scale * log(u / (1 - u));
  },
};

/** The products overflow when the width passes 1e154, and underflow below 1e-154. */
export const triangular: Sampler<[left: number, mode: number, right: number]> = {
  draw(source, left, mode, right) {
    const width = right - left;
    const u = source.double();
    return u <= (mode - left) / width
      ? left + Math.sqrt(u * ((mode - left) * width))
      : right - Math.sqrt((1 - u) * ((right - mode) * width));
  },
};
