// From NumPy 2.1, Generator's zipf maps a uniform onto those that propose a 64-bit count, with a product and a sum.
import { ZipfTrial } from '@samestream/core/internal';
import { zipfBy } from '@samestream/generator/internal';
import { fma } from '@samestream/math/internal';
import type { Alternative } from '../changes/change.js';

class FusedZipfTrial extends ZipfTrial {
  /** A product that underflows is far too small to show in the sum. */
  override lifted(u: number, floor: number): number {
    return fma(u, floor, 1 - u);
  }
}

export const fusedZipf: Alternative = { generator: { zipf: () => zipfBy(new FusedZipfTrial()) } };
