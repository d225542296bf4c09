// Binomial counts. Both methods count the rarer outcome: by inversion up to a mean of 30, and by rejection above that.

import { expAll } from '@samestream/math/internal';
import { subtract, type Whole } from '@samestream/runtime/internal';
import { BinomialInversion } from '../algorithms/binomial-inversion.js';
import { Btpe, type BtpeRules } from '../algorithms/btpe.js';
import { NARROW, WIDE } from '../algorithms/ceilings.js';
import type { Elementary } from '../algorithms/complement.js';
import { SetUps } from '../algorithms/set-ups.js';
import { fillByTrials } from '../algorithms/trials.js';
import { addAll, multiplyAll, replaceAbove, setLinear } from '../block/arithmetic.js';
import type { Block } from '../block/block.js';
import { type Law, parameter, type Sampler } from '../law.js';

export type BinomialSampler = Sampler<[n: Whole, p: number], Whole>;

/** The details in which the binomials of different streams differ. */
export interface BinomialRules extends BtpeRules {
  /** The logarithm in (1 − p)^n. */
  readonly logComplement: Elementary;
  /** Whether n = 0 or p = 0 gives its 0 without a draw. */
  readonly skipsZero: boolean;
  /** A variant of BTPE. */
  readonly Rejection?: typeof Btpe;
}

export function binomialBy(rules: BinomialRules): BinomialSampler {
  const { logComplement, skipsZero, Rejection = Btpe } = rules;
  const inversion = new BinomialInversion(logComplement);
  const btpe = new Rejection(rules, WIDE);
  const inversions = new SetUps(() => new BinomialInversion(logComplement));
  const btpes = new SetUps(() => new Rejection(rules, NARROW));
  const last: { n: Whole; rarer: number; setUp: Btpe | BinomialInversion } = { n: -1, rarer: NaN, setUp: inversion };

  function choose(n: Whole, rarer: number): void {
    last.n = n;
    last.rarer = rarer;
    last.setUp = (rarer * Number(n) > 30 ? btpes : inversions).at(Number(n) | 0, (rarer * 1e9) | 0).prepare(n, rarer);
  }

  function fillSteady(block: Block, x: Float64Array, n: number, p: number): void {
    const rarer = p <= 0.5 ? p : 1 - p;
    if (rarer * n > 30) fillByTrials(block, x, btpe.prepare(n, rarer));
    else inversion.prepare(n, rarer).fill(block, x);
    if (p > 0.5) setLinear(x, -1, x, block.count, n);
  }

  /** The chances of no success are found for the whole block first. */
  function fillVarying(block: Block, x: Float64Array, n: Float64Array, p: Float64Array): void {
    const { source, count } = block;
    const half = block.constant(0.5);
    const rarer = replaceAbove(block.copy(p), setLinear(block.spare(), -1, p, count, 1), p, half, count);
    const [zeroMass, trials] = [block.spare(), block.spare()];
    let listed = 0;
    for (let i = 0; i < count; i++) {
      zeroMass[listed] = rarer[i];
      trials[listed] = n[i];
      listed += Number(rarer[i] * n[i] <= 30);
    }
    logComplement.ofAll(zeroMass, listed);
    multiplyAll(zeroMass, trials, listed);
    expAll(zeroMass, listed);
    for (let i = 0, j = 0; i < count; i++) {
      if (rarer[i] * n[i] > 30) x[i] = btpe.prepare(n[i], rarer[i]).draw(source);
      else {
        x[i] =
          skipsZero && (n[i] === 0 || p[i] === 0) ? 0 : inversion.prepare(n[i], rarer[i], zeroMass[j]).draw(source);
        j++;
      }
    }
    replaceAbove(x, addAll(block.copy(n), x, count, -1), p, half, count);
  }

  return {
    draw(source, n, p) {
      if (skipsZero && (n === 0 || p === 0)) return 0;
      const rarer = p <= 0.5 ? p : 1 - p;
      if (n !== last.n || rarer !== last.rarer) choose(n, rarer);
      const count = last.setUp.draw(source);
      return p <= 0.5 ? count : subtract(n, count);
    },
    fill(block, x, n, p) {
      if (!block.steady) fillVarying(block, x, n, p);
      else if (n[0] > 0 && p[0] > 0) fillSteady(block, x, n[0], p[0]);
      else return false;
      return true;
    },
  };
}

export const binomial: Law<{ binomialRules: BinomialRules }, Sampler<[n: Whole, p: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('n', 'count'), /* @__PURE__ */ parameter('p', 'probability')],
  discrete: true,
  build: ({ binomialRules }) => binomialBy(binomialRules),
};
