// Where the kernels find the layers, in bytes from the start of the samplers' tables. AssemblyScript reads this file too.

/** Each ziggurat has three rows of 256 doubles. */
export const LIMITS = 0;
export const WIDTHS = 2048;
export const HEIGHTS = 4096;
export const ZIGGURAT_BYTES = 6144;

export const NORMAL_LAYERS = 0;
export const EXPONENTIAL_LAYERS = ZIGGURAT_BYTES;
export const NORMAL32_LAYERS = 2 * ZIGGURAT_BYTES;
export const EXPONENTIAL32_LAYERS = 3 * ZIGGURAT_BYTES;
