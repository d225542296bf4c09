// Columns of uniform doubles. Each takes 64 bits.

import { type Kernel, lazyModule, runKernel, type Source, toDouble } from '@samestream/runtime/internal';
import { UNIFORMS_WASM } from '../wasm.generated.js';
import { allWithin } from './arithmetic.js';

export const uniformKernels = /* @__PURE__ */ lazyModule<{ doubles: Kernel; singles: Kernel }>(UNIFORMS_WASM);

/** A variate whose bulk form needs no columns but its own. */
export interface Uniform {
  draw(source: Source): number;
  fill(block: { source: Source; count: number }, x: Float64Array): true;
}

/** Fills a column from a kernel, with `hard` for each value that the kernel stops at. */
export function drawByKernel(
  kernel: Kernel,
  source: Source,
  x: Float64Array,
  count: number,
  hard: { draw(source: Source): number },
  run = runKernel,
): true {
  for (let done = 0; done < count; done++) {
    done = run(kernel, source, done, count, x.byteOffset);
    if (done < count) x[done] = hard.draw(source);
  }
  return true;
}

const ONE_UNIFORM = { draw: (source: Source): number => source.double() };

/** Writes uniforms to the first `count` places of a column. */
export function uniforms(source: Source, x: Float64Array, count: number): true {
  const wasm = uniformKernels();
  if (wasm) return drawByKernel(wasm.doubles, source, x, count, ONE_UNIFORM);
  for (let done = 0; done < count; ) {
    x[done++] = source.double();
    const { words, narrow, pos } = source;
    const end = Math.min(count, done + ((source.end - pos) >> 1));
    source.pos += 2 * (end - done);
    for (let at = pos; done < end; at += 2) x[done++] = toDouble(words[at], words[at + 1], narrow);
  }
  return true;
}

/** A uniform in (0, 1), for inversions that take its logarithm. */
export function positiveUniform(source: Source): number {
  let u = source.double();
  while (u === 0) u = source.double();
  return u;
}

export function positiveUniforms(source: Source, x: Float64Array, count: number): void {
  uniforms(source, x, count);
  if (allWithin(x, Number.MIN_VALUE, 1, count)) return;
  for (let i = count - 1; i >= 0; i--) {
    if (x[i] === 0) x.copyWithin(i, i + 1, count)[count - 1] = positiveUniform(source);
  }
}
