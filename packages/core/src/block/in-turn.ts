// Laws that interleave variates make them in one serial pass, and then do their arithmetic on whole columns.
import { logForKernels, powForKernels } from '@samestream/math/internal';
import { type Kernel, lazyModule, runKernel, type Source } from '@samestream/runtime/internal';
import type { Sampler } from '../law.js';
import type { Block } from './block.js';
import { EXPONENTIAL, NORMAL, UNIFORM } from './kinds.js';

/** Draws a gamma of this shape, or the law's own variate where the kind is OTHER. */
type DrawOther = (source: Source, kind: number, row: number, column: number) => number;

/**
 * Replaces the kinds in neighbouring columns by their variates, row by row. It declines without WebAssembly. The
 * kernel leaves shapes of 0 and from 1e15 up to `other`, since streams differ there.
 */
export type InTurn = (block: Block, columns: readonly Float64Array[], other?: DrawOther, rows?: number) => boolean;

export function inTurnModule(
  hex: string,
  prepare?: (buffer: ArrayBuffer) => void,
): () => { inTurn: Kernel } | undefined {
  return lazyModule(hex, { imports: () => ({ log: logForKernels(), pow: powForKernels() }), prepare });
}

export function inTurnBy(
  load: () => { inTurn: Kernel } | undefined,
  { standardNormal, standardExponential }: { standardNormal: Sampler; standardExponential: Sampler },
  run = runKernel,
): InTurn {
  return ({ source, count }, columns, other, rows = count) => {
    const wasm = load();
    if (!wasm) return false;
    const width = columns.length;
    for (let done = 0; done < rows * width; done++) {
      done = run(wasm.inTurn, source, done, rows * width, columns[0].byteOffset, width);
      const row = Math.floor(done / width);
      if (row === rows) break;
      const x = columns[done % width];
      if (x[row] === NORMAL) x[row] = standardNormal.draw(source);
      else if (x[row] === UNIFORM) x[row] = source.double();
      else if (x[row] === EXPONENTIAL) x[row] = standardExponential.draw(source);
      else if (other) x[row] = other(source, x[row], row, done % width);
    }
    return true;
  };
}
