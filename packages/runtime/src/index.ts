export type { Data, TypedArray } from './array/data.js';
export { NdArray, type Nested } from './array/ndarray.js';
export type { ArrayOf, Dtype, Grid, IntegerDtype, Leaf, Param, Scalar, ValueOf, Vector } from './array/types.js';
export type { ErrorCode } from './errors.js';
export { useWasm } from './memory/memory.js';
export { setWarningHandler } from './warnings.js';
