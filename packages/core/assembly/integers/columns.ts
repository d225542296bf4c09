// The columns that src/integers/bounded-fill.ts fills and reads.
import { COLUMN_BYTES, COLUMNS } from '../../../runtime/src/memory/layout';

export const RESULTS = COLUMNS;
export const LOWS = COLUMNS + COLUMN_BYTES;
export const SPANS = COLUMNS + 2 * COLUMN_BYTES;
/** What is left of the last word, and how many bits that is. */
export const LEFTOVER = COLUMNS + 3 * COLUMN_BYTES;

/** 1.5·2^52. The bits of this plus a small integer are its own bits plus that integer, which converts either way. */
export const ANCHOR: f64 = 6755399441055744;
