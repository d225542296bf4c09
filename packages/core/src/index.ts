export type {
  ArrayOf,
  Data,
  Dtype,
  ErrorCode,
  Grid,
  IntegerDtype,
  Leaf,
  NdArrayLike,
  Nested,
  NestedTo,
  Param,
  Scalar,
  Size,
  TypedArray,
  ValueOf,
  Vector,
} from '@samestream/runtime';
export { NdArray, setWarningHandler, useWasm } from '@samestream/runtime';
export type { ContinuousMethods } from './methods/continuous.js';
export type { DiscreteMethods } from './methods/discrete.js';
export type { Drawer } from './methods/drawer.js';
export type { StandardMethods } from './methods/standard.js';
export { Weights } from './picks/weights.js';
export type * from './types/arguments.js';
export type * from './types/distributions.js';
export type * from './types/picks.js';
export type * from './types/results.js';
