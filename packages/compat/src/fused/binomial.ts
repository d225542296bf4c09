// BTPE rounds two sums down in its set-up. Where one is whole on paper, as n·p + p is for n = 99 and p = 0.41, its last
// bit decides the hat, and so every count.
import { type BinomialRules, Btpe } from '@samestream/core/internal';
import { fma } from '@samestream/math/internal';
import type { Alternative } from '../changes/change.js';

/** Beyond these, fusing the trials would show too. That is not done, so the counts stay those of the ordinary pin. */
const MAX_TRIALS = 1e12;

class FusedBtpe extends Btpe {
  private huge = false;

  protected override peakOf(n: number, p: number): number {
    this.huge = n > MAX_TRIALS;
    return this.huge ? super.peakOf(n, p) : fma(n, p, p);
  }

  protected override halfWidth(deviation: number, q: number): number {
    return this.huge ? super.halfWidth(deviation, q) : fma(2.195, deviation, -4.6 * q);
  }
}

function withFusedBtpe(_: unknown, rules: BinomialRules): BinomialRules {
  return { ...rules, Rejection: FusedBtpe };
}

export const fusedBinomial: Alternative = {
  generator: { binomialRules: withFusedBtpe },
  legacy: { binomialRules: withFusedBtpe, multinomialRules: withFusedBtpe },
};
