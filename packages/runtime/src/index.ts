export type { Data, TypedArray } from './array/data.js';
export { NdArray, type Nested, type NestedTo } from './array/ndarray.js';
export type {
  ArrayOf,
  Dtype,
  Grid,
  IntegerDtype,
  Leaf,
  NdArrayLike,
  Param,
  Scalar,
  Size,
  ValueOf,
  Vector,
} from './array/types.js';
export type { ErrorCode } from './errors.js';
export { useWasm } from './memory/memory.js';
export { setWarningHandler } from './warnings.js';
