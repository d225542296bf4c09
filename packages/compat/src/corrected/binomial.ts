import { type BinomialSampler, putCount } from '@samestream/core/internal';
import { type FactorialLaw, ModeOffsets, quotient } from '@samestream/generator/internal';
import { type Source, subtract, type Whole } from '@samestream/runtime/internal';
import { mended } from '../mended.js';
import { asFraction, type Fraction } from './fraction.js';
import type { Correction } from './mend.js';

const MANY = 1e11;

function binomialLaw(n: bigint, [wins, all]: Fraction): FactorialLaw {
  const mode = ((n + 1n) * wins) / all;
  return {
    rising: [mode],
    falling: [n - mode],
    rate: [wins, all - wins],
    meanOffset: quotient(n * wins - mode * all, all),
    variance: Number(n) * quotient(wins, all) * quotient(all - wins, all),
  };
}

/** Sets up a binomial whose probability is an exact fraction. `small` serves means of at most 30. */
function exactBinomial(small: BinomialSampler, n: Whole, [wins, all]: Fraction): (source: Source) => Whole {
  if (wins >= all) return () => n;
  if (2n * wins > all) {
    const losses = exactBinomial(small, n, [all - wins, all]);
    return (source) => subtract(n, losses(source));
  }
  const p = quotient(wins, all);
  if (Number(n) * p <= 30) return (source) => small.draw(source, n, p);
  const offsets = new ModeOffsets(binomialLaw(BigInt(n), [wins, all]));
  return (source) => offsets.draw(source);
}

export const manyTrials: Correction = {
  binomial: (_, usual) => {
    let last: { n: Whole; p: number; draw: (source: Source) => Whole } | undefined;
    return mended(
      usual,
      (n, p) => n > MANY && Number(n) * Math.min(p, 1 - p) > 30,
      (source, n, p) => {
        if (last?.n !== n || last.p !== p) last = { n, p, draw: exactBinomial(usual, n, asFraction(p)) };
        return last.draw(source);
      },
    );
  },
  // The probability that remains is kept exactly too: its rounding error, times n, can exceed a small count.
  multinomial: ({ binomial }, usual) => ({
    drawRow(source, out, start, n, pvals) {
      if (n <= MANY) return usual.drawRow(source, out, start, n, pvals);
      const fractions = Array.from(pvals.subarray(0, -1), asFraction);
      // The denominators are powers of two, so the largest is a multiple of them all.
      let unit = 1n;
      for (const [, denominator] of fractions) if (denominator > unit) unit = denominator;
      let trials = n;
      let mass = unit;
      for (const [i, [numerator, denominator]] of fractions.entries()) {
        const weight = numerator * (unit / denominator);
        const count = exactBinomial(binomial, trials, [weight, mass])(source);
        putCount(out, start + i, count);
        trials = subtract(trials, count);
        mass -= weight;
      }
      putCount(out, start + fractions.length, trials);
    },
  }),
};
