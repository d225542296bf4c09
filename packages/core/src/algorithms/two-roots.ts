// Inverse Gaussian variates, after Michael, Schucany and Haas, "Generating random variates using transformations
// with multiple roots" (1976). Each takes a normal and a uniform.
import { addAll, copyAll, divideAll, either, multiplyAll, replaceAbove } from '../block/arithmetic.js';
import type { InTurn } from '../block/in-turn.js';
import { NORMAL, UNIFORM } from '../block/kinds.js';
import type { Sampler } from '../law.js';

/** The smaller of the two values that map to y = mean·z², in which streams differ. */
export interface SmallerRoot {
  of(y: number, mean: number, scale: number): number;
  /** The same for the first `count` values of columns, in place. */
  ofAll(y: Float64Array, mean: Float64Array, scale: Float64Array, count: number): void;
}

function choose(u: number, root: number, mean: number): number {
  return either(u <= mean / (mean + root), root, (mean * mean) / root);
}

export function byTwoRoots(
  { standardNormal, inTurn }: { standardNormal: Sampler; inTurn: InTurn },
  smallerRoot: SmallerRoot,
): Sampler<[mean: number, scale: number]> {
  return {
    draw(source, mean, scale) {
      const z = standardNormal.draw(source);
      return choose(source.double(), smallerRoot.of(mean * z * z, mean, scale), mean);
    },
    fill(block, x, mean, scale) {
      const { count } = block;
      const [z, u] = [block.constant(NORMAL), block.constant(UNIFORM)];
      if (!inTurn(block, [z, u])) return false;
      copyAll(x, mean, count);
      multiplyAll(x, z, count);
      multiplyAll(x, z, count);
      smallerRoot.ofAll(x, mean, scale, count);
      const [share, other] = [block.copy(mean), block.copy(mean)];
      divideAll(share, addAll(block.copy(mean), x, count), count);
      multiplyAll(other, mean, count);
      divideAll(other, x, count);
      replaceAbove(x, other, u, share, count);
      return true;
    },
  };
}
