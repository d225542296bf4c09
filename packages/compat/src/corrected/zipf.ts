import { countUpTo } from '@samestream/core/internal';
import { pow, two } from '@samestream/math/internal';
import { narrowed } from '@samestream/runtime/internal';
import { mended } from '../mended.js';
import type { Correction } from './mend.js';

const OCTAVES = 63;

/** The running sums of a hat that is flat from each power of two to the next. */
function octaveSums(a: number): Float64Array {
  let sum = 0;
  return new Float64Array(OCTAVES).map((_, octave) => {
    sum += pow(2, octave * (1 - a));
    return sum;
  });
}

/** Rejection from that hat, which accepts more than half its trials. The law is cut off at 2^63 − 1. */
export const byOctaves: Correction = {
  zipf: (_, usual) => {
    let last: { a: number; sums: Float64Array } | undefined;
    return mended(
      usual,
      (a) => a < 1.5,
      (source, a) => {
        if (last?.a !== a) last = { a, sums: octaveSums(a) };
        for (;;) {
          const octave = countUpTo(last.sums, source.double() * last.sums[OCTAVES - 1], 0, OCTAVES - 1);
          const count = (1n << BigInt(octave)) | BigInt.asUintN(octave, source.uint64());
          if (source.double() < pow(Number(count) * two(-octave), -a)) return narrowed(count);
        }
      },
    );
  },
};
