export { type Data, NdArray, type Nested, type TypedArray } from './array/ndarray.js';
export type { ErrorCode } from './errors.js';
export { useWasm } from './stream/wasm.js';
export type * from './types/arrays.js';
export type * from './types/calls.js';
export type * from './types/distributions.js';
export { setWarningHandler } from './warnings.js';
