// AssemblyScript reads the files of this folder too, so they hold only numbers.

export const MIN_NORMAL = 2.2250738585072014e-308;
/** 2^−54. Below this, e^x rounds to 1, and e^x − 1 and log(1 + x) to x. */
export const NEGLIGIBLE = 5.551115123125783e-17;
/** 1.5·2^52. Adding it rounds to a whole number, which then stands in the last bits. */
export const ROUNDER = 6.755399441055744e15;
