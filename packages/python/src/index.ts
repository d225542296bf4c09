export type { ReadOptions, Saved } from '@samestream/bit-generators';
export { setWarningHandler, type TypedArray, useWasm } from '@samestream/runtime';
export type { ChoicesOptions, Numbers, RandomOptions, SampleOptions, SampleSize, Seed } from './options.js';
export { Random } from './random.js';
export { random } from './shared.js';
export type { RandomSnapshot, RandomStateTuple } from './state.js';
export type { PythonChange } from './versions/changes.js';
export { type PythonVersion, versions } from './versions/versions.js';
