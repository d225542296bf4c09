import { type FactorialLaw, ModeOffsets } from '@samestream/generator/internal';
import { Refusal } from '@samestream/runtime/internal';
import { mended } from '../mended.js';
import { asFraction } from './fraction.js';
import { type Correction, finite } from './mend.js';

/** Past this the Poisson count of the mixture nears 2^63, and one degree of freedom is a billionth of the spread. */
export const MAX_MIXED_NONCENTRALITY = 1e18;

export function tooLarge(): Refusal {
  return new Refusal('ERR_OUT_OF_RANGE', 'the result does not fit 64 bits');
}

function poissonLaw(lam: number): FactorialLaw {
  return { rising: [BigInt(Math.floor(lam))], falling: [], rate: asFraction(lam), meanOffset: lam % 1, variance: lam };
}

export const largeMeans: Correction = {
  poisson: (_, usual) => {
    let last: { lam: number; offsets: ModeOffsets } | undefined;
    return mended(
      usual,
      (lam) => lam > 1e10,
      (source, lam) => {
        if (lam > 1e19) throw tooLarge();
        if (last?.lam !== lam) last = { lam, offsets: new ModeOffsets(poissonLaw(lam)) };
        const count = last.offsets.draw(source);
        // A count past 2^63 − 1 has wrapped.
        if (count < 0) throw tooLarge();
        return count;
      },
    );
  },
  noncentralChisquare: ({ standardNormal }, usual) =>
    mended(
      usual,
      (df, nonc) => df <= 1 && nonc > MAX_MIXED_NONCENTRALITY && finite(nonc),
      (source, _df, nonc) => {
        const z = standardNormal.draw(source);
        return nonc + z * (2 * Math.sqrt(nonc) + z);
      },
    ),
};
