// The one memory that all WebAssembly modules import. AssemblyScript reads this file too, so it holds only numbers.
// Addresses are in bytes.

/** The most 32-bit words that a source reads ahead. */
export const BLOCK_WORDS = 4096;
/** The most values that a bulk call works on at once. A few columns of this length fit the first-level cache. */
export const BLOCK = 1024;
/** Room after each array, for loops that work on several values at once and so run a little past the end. */
export const SLACK = 64;

/** Three 32-bit integers: the position in WORDS, its end, and 1 if the bit generator is MT19937. */
export const CURSOR = 64;
/** Two doubles that a kernel gives back. */
export const ANSWER = 96;
/** The state of the bit generator that is making words: up to 625 of them. */
export const STATE = 128;
/** The block of words that kernels draw from. */
export const WORDS = STATE + 2560;
/** Words on their way to a source's own array. */
export const SPARE_WORDS = WORDS + 4 * BLOCK_WORDS + SLACK;
/** 32 kB that belong to @samestream/math. */
export const MATH_AREA = SPARE_WORDS + 4 * BLOCK_WORDS + SLACK;
/** 32 kB for the tables of samplers. */
export const TABLES = MATH_AREA + 32768;
/** Scratch columns of BLOCK doubles each. */
export const COLUMNS = TABLES + 32768;
export const COLUMN_BYTES = 8 * BLOCK + SLACK;
export const COLUMN_COUNT = 32;
/** The first of the four columns in which a kernel lists powers for later. Laws take those in front. */
export const LISTS = COLUMN_COUNT - 5;
/** The column for a single value, which may be needed in the middle of a block. */
export const LONE = COLUMN_COUNT - 1;

/** In pages of 64 kB. */
export const PAGES = ((COLUMNS + COLUMN_COUNT * COLUMN_BYTES) >> 16) + 1;
