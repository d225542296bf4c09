// NumPy's own samplers, run at a scale where nothing overflows. Scaling by a power of two is exact.

import type { Sampler } from '@samestream/core/internal';
import { two } from '@samestream/math/internal';
import { mended } from '../mended.js';
import { type Correction, finite } from './mend.js';

function halved(_: unknown, usual: Sampler<[loc: number, scale: number]>): Sampler<[loc: number, scale: number]> {
  return mended(
    usual,
    (loc, scale) => scale > 1e300 && finite(loc, scale),
    (source, loc, scale) => 2 * usual.draw(source, loc / 2, scale / 2),
  );
}

export const halvedScales: Correction = { normal: halved, laplace: halved, gumbel: halved, logistic: halved };

export const rescaledTriangle: Correction = {
  triangular: (_, usual) =>
    mended(
      usual,
      (left, mode, right) => (right - left > 1e150 || right - left < 1e-140) && finite(left, mode, right),
      (source, left, mode, right) => {
        const factor = two(right - left > 1 ? -600 : 600);
        return usual.draw(source, left * factor, mode * factor, right * factor) / factor;
      },
    ),
};
