// Laws that interleave variates make them in one serial pass, and then do their arithmetic on whole columns.

import { logAll, powAll } from '@samestream/math/internal';
import { type Kernel, LISTS, lazyModule, memory, runKernel, type Source } from '@samestream/runtime/internal';
import { traceGammaBorder } from '../algorithms/small-gamma.js';
import type { Sampler } from '../law.js';
import type { Block } from './block.js';
import { EXPONENTIAL, JOHNK, NORMAL, UNIFORM } from './kinds.js';

/** Draws a gamma of this shape, or the variate of any other kind that the law uses. */
type DrawOther = (source: Source, kind: number, row: number) => number;

/**
 * Replaces the kinds in neighbouring columns by their variates, row by row. It declines without WebAssembly. The
 * kernel leaves shapes near 0 and from 1e15 up to `other`, since streams differ there.
 */
export type InTurn = (block: Block, columns: readonly Float64Array[], other?: DrawOther) => boolean;

/** `findLog` gives the exact logarithm that the kernel imports. */
export function inTurnModule(
  code: string,
  findLog: () => (x: number) => number,
  prepare?: (buffer: ArrayBuffer) => void,
): () => { inTurn: Kernel } | undefined {
  const imports = (): object => {
    const [bases, exponents, tails] = memory().columns.slice(LISTS);
    return {
      log: findLog(),
      takeLogs: (count: number) => logAll(tails, count),
      takePowers: (count: number) => powAll(bases, exponents, count),
    };
  };
  return lazyModule(code, { imports, prepare });
}

export function inTurnBy(
  load: () => { inTurn: Kernel } | undefined,
  { standardNormal, standardExponential }: { standardNormal: Sampler; standardExponential: Sampler },
  run = runKernel,
): InTurn {
  return (block, columns, other) => {
    const { source, count: rows } = block;
    const wasm = load();
    if (!wasm) return false;
    const width = columns.length;
    const small = block.steady && columns.find((x) => x[0] > 0 && x[0] < 1);
    if (small && columns[0][0] !== JOHNK) traceGammaBorder(block, small[0]);
    for (let done = 0; ; done++) {
      done = run(wasm.inTurn, source, done, rows * width, columns[0].byteOffset, width);
      const row = Math.floor(done / width);
      if (row === rows) return true;
      const x = columns[done % width];
      if (x[row] === NORMAL) x[row] = standardNormal.draw(source);
      else if (x[row] === UNIFORM) x[row] = source.double();
      else if (x[row] === EXPONENTIAL) x[row] = standardExponential.draw(source);
      else if (other) x[row] = other(source, x[row], row);
    }
  };
}
