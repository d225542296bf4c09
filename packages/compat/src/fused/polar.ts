// RandomState's normals, in which the squared radius is fused.
import { type Block, setLinear, uniforms, type Variate } from '@samestream/core/internal';
import { fma, log, logAll } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { fusedArithmetic } from './arithmetic.js';

function newPair(source: Source): number {
  for (;;) {
    const x = 2 * source.double() - 1;
    const y = 2 * source.double() - 1;
    const square = fma(x, x, y * y);
    if (square > 0 && square < 1) {
      const stretch = Math.sqrt((-2 * log(square)) / square);
      source.carry.hasGauss = true;
      source.carry.gauss = stretch * x;
      return stretch * y;
    }
  }
}

/** Fills `x` from `start` with whole pairs, and gives the index reached. Without WebAssembly it makes none. */
function fillPairs(block: Block, x: Float64Array, start: number): number {
  const wasm = fusedArithmetic();
  if (!wasm) return start;
  const [trials, squares, logs] = [block.spare(), block.spare(), block.spare()];
  const points = x.byteOffset + 8 * start;
  const pairs = (block.count - start) >> 1;
  for (let found = 0; found < pairs; ) {
    uniforms(block.source, trials, 2 * (pairs - found));
    found = wasm.keepInDisc(pairs - found, trials.byteOffset, found, points, squares.byteOffset);
  }
  logAll(setLinear(logs, 1, squares, pairs), pairs);
  wasm.stretch(pairs, points, squares.byteOffset, logs.byteOffset);
  return start + 2 * pairs;
}

export function fusedPolar(_: unknown, usual: Variate): Variate {
  const draw = (source: Source): number => (source.carry.hasGauss ? usual.draw(source) : newPair(source));
  return {
    draw,
    fill(block, x) {
      const { source, count } = block;
      const cached = Number(source.carry.hasGauss);
      if (cached) x[0] = draw(source);
      for (let i = fillPairs(block, x, cached); i < count; i++) x[i] = draw(source);
      return true;
    },
  };
}
