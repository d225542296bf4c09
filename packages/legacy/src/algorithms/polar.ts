// Columns of normals by the polar method, for either way to find the squared radius.
import { type Block, copyAll, type Sampler, uniforms } from '@samestream/core/internal';
import { logAll } from '@samestream/math/internal';

/** They take the addresses of columns. */
export interface PolarKernels {
  keepInDisc(trials: number, uniforms: number, found: number, points: number, squares: number): number;
  stretch(pairs: number, points: number, squares: number, logs: number): void;
}

/** Whole pairs go by blocks of trials, never more of them than are sure to be needed. `single` draws the rest. */
export function fillPolar(block: Block, x: Float64Array, single: Sampler, wasm: PolarKernels | undefined): true {
  const { source, count } = block;
  let done = Number(source.carry.hasGauss);
  if (done === 1) x[0] = single.draw(source);
  if (wasm) {
    const [trials, squares, logs] = [block.spare(), block.spare(), block.spare()];
    const points = x.byteOffset + 8 * done;
    const pairs = (count - done) >> 1;
    for (let found = 0; found < pairs; ) {
      uniforms(source, trials, 2 * (pairs - found));
      found = wasm.keepInDisc(pairs - found, trials.byteOffset, found, points, squares.byteOffset);
    }
    copyAll(logs, squares, pairs);
    logAll(logs, pairs);
    wasm.stretch(pairs, points, squares.byteOffset, logs.byteOffset);
    done += 2 * pairs;
  }
  for (; done < count; done++) x[done] = single.draw(source);
  return true;
}
