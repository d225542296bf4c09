// Runs calls of `random`. It has no parameters and cannot fail, so it does without a Method, and so does the bundle of
// a program that draws only uniforms and integers.
import {
  BLOCK,
  makeOutput,
  memory,
  readCall,
  readWord,
  requestedShape,
  type Source,
} from '@samestream/runtime/internal';
import { WORTH_A_BLOCK } from '../block/block.js';
import type { Uniform } from '../block/uniforms.js';

/** A stream that has no single precision lacks `random32`. */
export interface UniformParts {
  readonly random: Uniform;
  readonly random32?: Uniform;
}

export function drawUniforms(
  name: string,
  { random, random32 }: UniformParts,
  source: Source,
  args: unknown[],
): unknown {
  const [size] = args;
  if (args.length === 1 && typeof size === 'number' && size === (size & 0x1fff)) {
    return fill(random, source, new Float64Array(size));
  }
  const call = readCall(name, args, [], ['size', 'out', 'dtype']);
  const dtype = readWord(name, 'dtype', call.options.dtype, random32 ? ['float64', 'float32'] : ['float64']);
  const { data, result } = makeOutput(call, dtype, requestedShape(call, dtype) ?? []);
  fill((dtype === 'float32' && random32) || random, source, data as Float64Array);
  return result();
}

function fill(sampler: Uniform, source: Source, out: Float64Array): Float64Array {
  if (out.length < WORTH_A_BLOCK) {
    for (let i = 0; i < out.length; i++) out[i] = sampler.draw(source);
    return out;
  }
  const [x] = memory().columns;
  for (let start = 0; start < out.length; start += BLOCK) {
    const count = Math.min(BLOCK, out.length - start);
    sampler.fill({ source, count }, x);
    out.set(count === BLOCK ? x : x.subarray(0, count), start);
  }
  return out;
}
