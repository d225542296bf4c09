import { type Sampler, wald } from '@samestream/core/internal';

/** The textbook root, which cancels to 0 or below when the mean is far above the scale. */
export function plainWald({ standardNormal }: { standardNormal: Sampler }): Sampler<[mean: number, scale: number]> {
  return wald(standardNormal, (mean, scale, y) => mean + (mean / (2 * scale)) * (y - Math.sqrt(4 * scale * y + y * y)));
}
