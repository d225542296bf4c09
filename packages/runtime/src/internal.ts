// For the other samestream packages, which each depend on exactly this version. Not a public interface.
export { type Bag, type Call, isBag, readCall, readFlag, readOptions, readWord } from './arguments.js';
export { allocate, allocateLike } from './array/allocate.js';
export { type Data, isData, kindOf, type TypedArray, typeName, withoutSubclass } from './array/data.js';
export { isNdArray, NdArray } from './array/ndarray.js';
export { makeOutput, readIntegerDtype, requestedShape } from './array/output.js';
export { checkPlain, nest } from './array/plain.js';
export {
  broadcast,
  checkedCount,
  countOf,
  MAX_DIMENSIONS,
  MAX_ELEMENTS,
  readAxis,
  readCount,
  type Shape,
  sameShape,
  Walker,
} from './array/shape.js';
export { readTensor, type Tensor, writeTensor } from './array/tensor.js';
export type { Dtype } from './array/types.js';
export { failure, invalid, noAnswer, patience, Refusal, show } from './errors.js';
export { type Kernel, runKernel, runKernelOnHalves } from './memory/kernel.js';
export { ANSWER, BLOCK, COLUMNS, LISTS, LONE, MATH_AREA, SPARE_WORDS, STATE, TABLES, WORDS } from './memory/layout.js';
export { memory } from './memory/memory.js';
export { instantiate, lazyModule } from './memory/wasm.js';
export { once } from './once.js';
export { type Carry, type Engine, Source, toDouble } from './source.js';
export { CURRENT_STREAM } from './stream-id.js';
export { adviseOnce, type Fault, quietly, warn, warnOnce } from './warnings.js';
export { add, castToInt64, INT64_MAX, least, narrowed, subtract, TWO_TO_63, type Whole } from './whole.js';
