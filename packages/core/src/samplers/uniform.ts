// Uniform doubles. Each takes 64 bits.

import { type Source, toDouble } from '@samestream/runtime/internal';
import { commonKernels } from '../stream/common-kernels.js';
import type { Sampler } from './sampler.js';

/** The quick path without WebAssembly: fills `out` from `start` until the block ends. Gives the index reached. */
function fillFromBlock(source: Source, out: Float64Array, start: number, shift: number, scale: number): number {
  const { words, narrow, pos } = source;
  const end = Math.min(out.length, start + ((source.end - pos) >> 1));
  for (let i = start, at = pos; i < end; i++, at += 2)
    out[i] = shift + scale * toDouble(words[at], words[at + 1], narrow);
  source.pos += 2 * (end - start);
  return end;
}

export function fillUniform(source: Source, out: Float64Array, shift = 0, scale = 1): true {
  const kernels = commonKernels(out.length);
  if (kernels) {
    kernels.fillScaled('uniform', source, out, shift, scale, () => source.double());
    return true;
  }
  for (let i = 0; i < out.length; i = fillFromBlock(source, out, i + 1, shift, scale)) {
    out[i] = shift + scale * source.double();
  }
  return true;
}

export const random: Sampler = {
  draw: (source) => source.double(),
  fill: (source, out) => fillUniform(source, out),
};

export const uniform: Sampler<[low: number, high: number]> = {
  draw: (source, low, high) => low + (high - low) * source.double(),
  fill: (source, out, low, high) => fillUniform(source, out, low, high - low),
};

/** A uniform in (0, 1), for inversions that take its logarithm. */
export function positiveUniform(source: Source): number {
  let u = source.double();
  while (u === 0) u = source.double();
  return u;
}
