export { type Data, NdArray, type Nested, type TypedArray } from './array/ndarray.js';
export type { ArrayOf, Dtype, Grid, IntegerDtype, Leaf, Param, Scalar, ValueOf, Vector } from './array/types.js';
export type { ErrorCode } from './errors.js';
export { useWasm } from './memory/memory.js';
export { setWarningHandler } from './warnings.js';
