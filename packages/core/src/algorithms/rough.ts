// Cheap functions for tests that are nearly always far from a tie. They never produce a value, and a test that they
// leave in doubt is made exactly.
import { half, highWord } from '@samestream/math/internal';

/** log x for normal x > 0, within 1e-12. */
export function roughLog(x: number): number {
  const exponent = (highWord(x) - 0x3fe6a09e) >> 20;
  const near = x * half(exponent);
  const s = (near - 1) / (near + 1);
  const z = s * s;
  const upper = 2 / 7 + z * (2 / 9) + z * z * (2 / 11 + z * (2 / 13));
  return exponent * 0.6931471805599453 + s * (2 + z * (2 / 3) + z * z * (0.4 + z * upper));
}

/** cos x for x from 0 to π, within 1e-9, by the sine's Taylor series. */
export function roughCos(x: number): number {
  const t = Math.PI / 2 - x;
  const z = t * t;
  const upper = 1 / 362880 - z * (1 / 39916800 - z * (1 / 6227020800));
  return t * (1 - z * (1 / 6) + z * z * (1 / 120 - z * (1 / 5040) + z * z * upper));
}
