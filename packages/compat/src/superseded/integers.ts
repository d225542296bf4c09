// Bounded integers and shuffles.

import { MAX_WORD } from '@samestream/core/internal';
import { type Fault, warnOnce } from '@samestream/runtime/internal';
import type { Alternative } from '../changes/change.js';

const CONSTANT: Fault = {
  problem: 'with exactly 2^32 possible values, every result is the lower bound',
  remedy: 'numpy-1.18.4 or later',
};

export const constantFullWord: Alternative = {
  generator: {
    bounded: (_, later) => ({
      ...later,
      fullWord: (source) => source.int32() & 0,
      warn(method, span, bits) {
        if (span === MAX_WORD && bits === 64) warnOnce(method, CONSTANT);
      },
    }),
  },
};

const BIASED: Fault = {
  problem: 'in 8-bit and 16-bit dtypes, some values come more often than others',
  remedy: 'numpy-1.17.4 or later',
};

export const chunksNeverRejected: Alternative = {
  generator: {
    bounded: (_, later) => ({
      ...later,
      chunk: (chunks, span) => Math.imul(chunks.next(), span + 1) >>> chunks.bits,
      lenient: true,
      warn(method, span, bits) {
        if (bits < 32 && (1 << bits) % (Number(span) + 1) !== 0) warnOnce(method, BIASED);
        else later.warn?.(method, span, bits);
      },
    }),
  },
};

export const highHalfOfWideWord: Alternative = {
  generator: {
    bounded: (_, later) => ({
      ...later,
      fullWord: (source) => source.high(source.pair()) >>> 0,
      warn(method, span, bits) {
        if (bits < 64) later.warn?.(method, span, bits);
      },
    }),
  },
};

export const lowHalfOfWideWord: Alternative = {
  legacy: { bounded: (_, usual) => ({ ...usual, fullWord: (source) => source.low(source.pair()) >>> 0 }) },
};

const everyRow = { emptyRowsToShuffle: () => (rows: number) => rows };

export const emptyRowsShuffled: Alternative = { generator: everyRow, legacy: everyRow };
