import { mended } from '../mended.js';
import { type Correction, finite } from './mend.js';

/** The two roots of Michael, Schucany and Haas are mean/stretch and mean·stretch, and stretch needs only additions. */
export const stableWald: Correction = {
  wald: ({ standardNormal }, usual) =>
    mended(
      usual,
      (mean, scale) => (mean > 1e9 * scale || mean > 1e150 || mean < 1e-150) && finite(mean, scale),
      (source, mean, scale) => {
        const z = standardNormal.draw(source);
        const u = source.double();
        const w = 0.5 * z * z * (mean / scale);
        // Here stretch is 2w to the last bit, and the larger root has no chance.
        if (!(w < 1e150)) return scale / (z * z);
        const stretch = 1 + w + Math.sqrt(w * (w + 2));
        return u * (1 + stretch) < 1 ? mean * stretch : mean / stretch;
      },
    ),
};
