import {
  type BinomialRules,
  type BinomialSampler,
  BY_LOG1P,
  binomialBy,
  multinomialBy,
} from '@samestream/core/internal';
import { LEGACY_FAULTS, PUBLISHED_BINOMIAL } from '@samestream/legacy/internal';
import { add, type Carry, type Source, subtract, type Whole } from '@samestream/runtime/internal';
import type { Alternative } from '../changes/change.js';

function amended(details: Partial<BinomialRules>): (table: unknown, rules: BinomialRules) => BinomialRules {
  return (_, rules) => ({ ...rules, ...details });
}

const { leading, sign, logComplement } = PUBLISHED_BINOMIAL;

export const publishedCorrections: Alternative = { generator: { binomialRules: amended({ leading, sign }) } };

export const zeroMassByLog: Alternative = {
  generator: {
    binomialRules: amended({ logComplement }),
    binomial: LEGACY_FAULTS.binomial,
    multinomial: LEGACY_FAULTS.multinomial,
  },
};

const inIntegers = amended({
  failures: (n, mode, count) => [Number(add(subtract(n, mode), 1)), Number(add(subtract(n, count), 1))],
});

export const exactFailures: Alternative = {
  generator: { binomialRules: inIntegers },
  legacy: { binomialRules: inIntegers, multinomialRules: inIntegers },
};

export const legacySkipsZero: Alternative = { legacy: { binomialRules: amended({ skipsZero: true }) } };

export const legacyMultinomialSkipsZero: Alternative = { legacy: { multinomialRules: amended({ skipsZero: true }) } };

/** The last binomial that each RandomState set up. NumPy saves this with no state, and neither does a snapshot. */
const lastSetUp = new WeakMap<Carry, { n: Whole; p: number; byLog1p: boolean }>();

/** A binomial that uses the other method's (1 − p)^n when that has just run with the same n and p. */
function sharingSetUp(rules: BinomialRules, byLog1p: boolean): BinomialSampler {
  const plain = binomialBy(rules);
  const accurate = binomialBy({ ...rules, logComplement: BY_LOG1P });
  function choose({ carry }: Source, n: Whole, p: number): BinomialSampler {
    if (rules.skipsZero && (n === 0 || p === 0)) return plain;
    const rarer = Math.min(p, 1 - p);
    const last = lastSetUp.get(carry) ?? { n: -1, p, byLog1p };
    if (last.n === -1) lastSetUp.set(carry, last);
    if (last.n !== n || last.p !== rarer) {
      last.n = n;
      last.p = rarer;
      last.byLog1p = byLog1p;
    }
    return last.byLog1p ? accurate : plain;
  }
  return {
    draw: (source, n, p) => choose(source, n, p).draw(source, n, p),
    fill: (block, x, n, p) => block.steady && choose(block.source, n[0], p[0]).fill?.(block, x, n, p) === true,
  };
}

export const legacyMultinomialByLog1p: Alternative = {
  legacy: {
    binomial: ({ binomialRules }) => sharingSetUp(binomialRules, false),
    multinomial: ({ multinomialRules }) => multinomialBy(sharingSetUp(multinomialRules, true)),
  },
};
