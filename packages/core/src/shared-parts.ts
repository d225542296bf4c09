import * as laws from './laws.generated.js';

/** The entries that both APIs build in the same way: every law of the laws folder, and these. */
export const SHARED_RECIPES = {
  ...laws,
  /** How many 32-bit words so many bytes take. No bytes still take a word. */
  wordsForBytes:
    () =>
    (length: number): number =>
      Math.max(1, Math.ceil(length / 4)),
  /** How many rows a shuffle permutes in an NdArray that has so many and no elements. */
  emptyRowsToShuffle:
    () =>
    (_rows: number): number =>
      0,
};
