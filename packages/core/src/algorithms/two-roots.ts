// Inverse Gaussian variates, after Michael, Schucany and Haas, "Generating random variates using transformations
// with multiple roots" (1976). Each takes a normal and a uniform.
import { either } from '../block/arithmetic.js';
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
      for (let i = 0; i < count; i++) x[i] = mean[i] * z[i] * z[i];
      smallerRoot.ofAll(x, mean, scale, count);
      for (let i = 0; i < count; i++) x[i] = choose(u[i], x[i], mean[i]);
      return true;
    },
  };
}
