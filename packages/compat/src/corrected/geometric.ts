import { rawWord } from '@samestream/core/internal';
import { exp, log1p } from '@samestream/math/internal';
import { INT64_MAX, narrowed } from '@samestream/runtime/internal';
import { mended } from '../mended.js';
import type { Correction } from './mend.js';
import { tooLarge } from './poisson.js';

export const exactLowBits: Correction = {
  // The law has no memory, so the number of whole blocks of 2^32 failures and the rest are independent.
  geometric: ({ standardExponential }, usual) =>
    mended(
      usual,
      (p) => p < 1e-11,
      (source, p) => {
        const rate = -log1p(-p);
        const blocks = Math.floor(standardExponential.draw(source) / (rate * 0x100000000));
        let rest = rawWord(source);
        while (standardExponential.draw(source) < rate * rest) rest = rawWord(source);
        const count = (BigInt(Math.min(blocks, 0x80000000)) << 32n) + BigInt(rest + 1);
        if (count > INT64_MAX) throw tooLarge();
        return narrowed(count);
      },
    ),
  // Kemp's mixture (1981): a geometric count whose probability is (1 − p)^u.
  logseries: ({ geometric }, usual) =>
    mended(
      usual,
      (p) => p > 1 - 1e-11,
      (source, p) => geometric.draw(source, exp(log1p(-p) * source.double())),
    ),
};
