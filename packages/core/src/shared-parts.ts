import { LAWS } from './laws.generated.js';

/** How many 32-bit words so many bytes take. No bytes still take a word. */
export function wordsForBytes(): (length: number) => number {
  return (length) => Math.max(1, Math.ceil(length / 4));
}

/** How many rows a shuffle permutes in an NdArray that has so many and no elements. */
export function emptyRowsToShuffle(): (rows: number) => number {
  return () => 0;
}

/** The entries that both APIs build in the same way: every law of the laws folder, and these. */
export const SHARED_RECIPES = /* @__PURE__ */ (() => ({ ...LAWS, wordsForBytes, emptyRowsToShuffle }))();
