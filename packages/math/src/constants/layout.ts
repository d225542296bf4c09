// What lies where in MATH_AREA, in bytes from its start. A table's row holds all that one lookup needs.

/** 128 rows of 1/c and log c. */
export const LOG_ROWS = 0;
/** 128 rows of scale and tail. */
export const EXP_ROWS = 2048;
/** 128 rows of 1/c and log c, and 128 of the low part of log c and nothing. */
export const POW_ROWS = 4096;
export const POW_LOW_ROWS = 6144;
/** Room for 128 rows of nodes. */
export const NODE_ROWS = 8192;
/** The offsets of the values that the first pass has left. */
export const LEFT_OVER = 12288;
/** A copy of the column that is being mapped. */
export const ARGUMENTS = 20480;
