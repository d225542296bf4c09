// Chooses between the two binomial methods, which both count the rarer outcome.
import { subtract, type Whole } from '@samestream/runtime/internal';
import { BinomialInversion } from './binomial-inversion.js';
import { Btpe, type BtpeRules } from './btpe.js';
import type { Sampler } from './sampler.js';
import { WORTH_BATCHING } from './trials.js';

export type BinomialSampler = Sampler<[n: Whole, p: number], Whole>;

/** The details in which the binomials of different streams differ. */
export interface BinomialRules extends BtpeRules {
  /** (1 − p)^n. */
  zeroMass(n: number, p: number): number;
  /** Whether n = 0 or p = 0 gives its 0 without a draw. */
  readonly skipsZero: boolean;
}

export function binomial(rules: BinomialRules): BinomialSampler {
  const inversion = new BinomialInversion(rules.zeroMass);
  const btpe = new Btpe(rules);
  return {
    draw(source, n, p) {
      if (rules.skipsZero && (n === 0 || p === 0)) return 0;
      const rarer = p <= 0.5 ? p : 1 - p;
      const count =
        rarer * Number(n) > 30 ? btpe.prepare(n, rarer).draw(source) : inversion.prepare(n, rarer).draw(source);
      return p <= 0.5 ? count : subtract(n, count);
    },
    fill(source, out, n, p) {
      if (typeof n !== 'number' || n === 0 || p === 0 || out.length < WORTH_BATCHING) return false;
      const rarer = p <= 0.5 ? p : 1 - p;
      (rarer * n > 30 ? btpe : inversion).prepare(n, rarer).fill(source, out);
      if (p > 0.5) for (let i = 0; i < out.length; i++) out[i] = n - out[i];
      return true;
    },
  };
}
