// Bounded integers and shuffles.

import { MAX_WORD } from '@samestream/core/internal';
import type { Fault } from '@samestream/runtime/internal';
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
      fault: (span, bits) => (span === MAX_WORD && bits === 64 ? CONSTANT : undefined),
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
      fault: (span, bits) => (bits < 32 && (1 << bits) % (Number(span) + 1) !== 0 ? BIASED : later.fault?.(span, bits)),
    }),
  },
};

export const highHalfOfWideWord: Alternative = {
  generator: {
    bounded: (_, later) => ({
      ...later,
      fullWord: (source) => source.high(source.pair()) >>> 0,
      fault: (span, bits) => (bits < 64 ? later.fault?.(span, bits) : undefined),
    }),
  },
};

export const lowHalfOfWideWord: Alternative = {
  legacy: { bounded: (_, usual) => ({ ...usual, fullWord: (source) => source.low(source.pair()) >>> 0 }) },
};

const everyRow = { emptyRowsToShuffle: () => (rows: number) => rows };

export const emptyRowsShuffled: Alternative = { generator: everyRow, legacy: everyRow };
