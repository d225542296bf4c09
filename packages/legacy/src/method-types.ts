// Names for the types of methods, which programs written against the first release import.
import type { RandomState } from './random-state.js';

/** The type of `rand` and `randn`, which take the length of each axis as an argument. */
export type ByDimensions = RandomState['rand'];
