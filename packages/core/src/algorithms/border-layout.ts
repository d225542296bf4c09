// Where the border of src/algorithms/border.ts lies. AssemblyScript reads this file too.

/** In bytes from the start of the samplers' tables. */
export const BORDER = 24576;
/** It has a height at both ends of each step. */
export const BORDER_STEPS = 512;
/** After the heights come the two parameters that it is for, and the limit of the trials that it may judge. */
export const KEYS = BORDER_STEPS + 1;
