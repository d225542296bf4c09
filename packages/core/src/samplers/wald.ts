// Inverse Gaussian variates, after Michael, Schucany and Haas, "Generating random variates using transformations
// with multiple roots" (1976). Each takes a normal and a uniform.
import type { Sampler } from './sampler.js';

/** The smaller of the two values that map to y = mean·z². */
export type WaldRoot = (mean: number, scale: number, y: number) => number;

export function wald(standardNormal: Sampler, smallerRoot: WaldRoot): Sampler<[mean: number, scale: number]> {
  return {
    draw(source, mean, scale) {
      const z = standardNormal.draw(source);
      const root = smallerRoot(mean, scale, mean * z * z);
      return source.double() <= mean / (mean + root) ? root : (mean * mean) / root;
    },
  };
}
