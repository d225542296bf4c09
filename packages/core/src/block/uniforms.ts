import type { Source } from '@samestream/runtime/internal';
import { fillUniform } from '../samplers/uniform.js';

/** Writes uniforms to the first `count` places of a column. */
export function uniforms(source: Source, x: Float64Array, count: number): void {
  fillUniform(source, x.subarray(0, count));
}
