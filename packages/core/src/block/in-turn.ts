// Laws that interleave variates make them in one serial pass, and then do their arithmetic on whole columns.

import { logAll, powAll } from '@samestream/math/internal';
import { type Kernel, lazyModule, memory, runKernel, type Source } from '@samestream/runtime/internal';
import type { Sampler } from '../law.js';
import type { Block } from './block.js';
import { PLACES } from './block.js';
import { EXPONENTIAL, NORMAL, UNIFORM } from './kinds.js';

/** Draws a gamma of this shape, or the variate of any other kind that the law uses. */
type DrawOther = (source: Source, kind: number, row: number, column: number) => number;

/**
 * Replaces the kinds in neighbouring columns by their variates, row by row. It declines without WebAssembly. The
 * kernel leaves shapes of 0 and from 1e15 up to `other`, since streams differ there.
 */
export type InTurn = (
  block: Pick<Block, 'source' | 'count'>,
  columns: readonly Float64Array[],
  other?: DrawOther,
) => boolean;

/** `findLog` gives the exact logarithm that the kernel imports. */
export function inTurnModule(
  code: string,
  findLog: () => (x: number) => number,
  prepare?: (buffer: ArrayBuffer) => void,
): () => { inTurn: Kernel } | undefined {
  return lazyModule(code, { imports: () => ({ log: findLog() }), prepare });
}

type MulAdd = (a: number, b: number, c: number) => number;

const unfused: MulAdd = (a, b, c) => a * b + c;

/** Takes at once the logarithms and powers that `smallGamma` takes, for the cells that the kernel has listed. */
function finishSmallGammas([bases, places, scratch]: Float64Array[], mulAdd: MulAdd): void {
  const { cells } = memory();
  let count = 0;
  let tails = 0;
  for (; places[count] !== 0; count++) {
    const shape = cells[places[count] | 0];
    PLACES[tails] = count;
    scratch[tails] = (1 - bases[count]) / shape;
    tails += Number(bases[count] > 1 - shape);
  }
  logAll(scratch, tails);
  for (let j = 0; j < tails; j++) {
    const shape = cells[places[PLACES[j]] | 0];
    bases[PLACES[j]] = mulAdd(shape, -scratch[j], 1 - shape);
  }
  for (let i = 0; i < count; i++) scratch[i] = 1 / cells[places[i] | 0];
  powAll(bases, scratch, count);
  for (let i = 0; i < count; i++) cells[places[i] | 0] = bases[i];
}

export function inTurnBy(
  load: () => { inTurn: Kernel } | undefined,
  { standardNormal, standardExponential }: { standardNormal: Sampler; standardExponential: Sampler },
  run = runKernel,
  mulAdd: MulAdd = unfused,
): InTurn {
  return (block, columns, other) => {
    const { source, count: rows } = block;
    const wasm = load();
    if (!wasm) return false;
    const width = columns.length;
    const later = memory().columns.slice(-3);
    for (let done = 0; done < rows * width; done++) {
      done = run(wasm.inTurn, source, done, rows * width, columns[0].byteOffset, width, later[0].byteOffset);
      if (later[1][0] !== 0) finishSmallGammas(later, mulAdd);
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
