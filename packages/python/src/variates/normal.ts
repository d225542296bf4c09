// Python's two normal generators, and the lognormal.
import { cos, exp, log, sin } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import type { Twister } from '../twister.js';
import { overflow } from './overflow.js';

/** 4·exp(−1/2)/√2. */
const RATIO_WIDTH = 1.7155277699214135;

/** Box and Muller (1958). Each pair of uniforms makes two normals, and the second waits for the next call. */
export function gauss(source: Source): number {
  const { carry } = source;
  if (carry.hasGauss) {
    carry.hasGauss = false;
    return carry.gauss;
  }
  const angle = source.double() * (2 * Math.PI);
  const radius = Math.sqrt(-2 * log(1 - source.double()));
  carry.gauss = sin(angle) * radius;
  carry.hasGauss = true;
  return cos(angle) * radius;
}

/** The ratio of uniforms of Kinderman and Monahan (1977). */
export function normalByRatio(source: Source): number {
  for (;;) {
    const across = RATIO_WIDTH * (source.double() - 0.5);
    const height = 1 - source.double();
    const z = across / height;
    if ((z * z) / 4 <= -log(height)) return z;
  }
}

export function lognormal(source: Twister, mu: number, sigma: number): number {
  return source.attempt(() => {
    const normal = mu + normalByRatio(source) * sigma;
    const value = exp(normal);
    if (value === Infinity && normal < Infinity) throw overflow('lognormvariate', 'mu and sigma', [mu, sigma]);
    return value;
  });
}
