export type {
  ArrayOf,
  Data,
  Dtype,
  ErrorCode,
  Grid,
  IntegerDtype,
  Leaf,
  Nested,
  Param,
  Scalar,
  TypedArray,
  ValueOf,
  Vector,
} from '@samestream/runtime';
export { NdArray, setWarningHandler, useWasm } from '@samestream/runtime';
export { Weights } from './picks/weights.js';
export type * from './types/calls.js';
export type * from './types/distributions.js';
