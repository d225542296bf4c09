// The columns that src/integers/bounded-fill.ts fills and reads.
import { COLUMN_BYTES, COLUMNS } from '../../../runtime/src/memory/layout';

export const RESULTS = COLUMNS;
export const LOWS = COLUMNS + COLUMN_BYTES;
export const SPANS = COLUMNS + 2 * COLUMN_BYTES;
/** What is left of the last word, and how many bits that is. */
export const LEFTOVER = COLUMNS + 3 * COLUMN_BYTES;
