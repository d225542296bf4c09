// Gamma variates. Shapes above 1 follow Marsaglia and Tsang, "A simple method for generating gamma variables" (2000).
// Shapes below 1 are drawn by rejection from a power law joined to an exponential tail (Devroye 1986, chapter IX);
// they underflow to 0 with a chance near 2^(−1074·shape). A shape of 0 gives 0 and draws nothing.

import { log, logAll, pow, powAll } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { setLinear } from '../block/arithmetic.js';
import { type Block, PLACES, repeat } from '../block/block.js';
import type { InTurn } from '../block/in-turn.js';
import { EXPONENTIAL, UNIFORM } from '../block/kinds.js';
import { type Law, parameter, type Sampler, type Variate } from '../law.js';

/** Each trial takes a uniform and an exponential. */
export function smallGamma(source: Source, exponential: Sampler, shape: number): number {
  for (;;) {
    const u = source.double();
    const allowance = exponential.draw(source);
    const inHead = u <= 1 - shape;
    const excess = inHead ? 0 : -log((1 - u) / shape);
    const x = pow(inHead ? u : 1 - shape + shape * excess, 1 / shape);
    if (x <= allowance + excess) return x;
  }
}

/** With one shape, a rejection changes nothing that follows, so many trials are made at once. */
function fillSmall(block: Block, x: Float64Array, shape: number, inTurn: InTurn): boolean {
  const { source } = block;
  const [u, limits, logs, exponents] = [block.spare(), block.spare(), block.spare(), block.constant(1 / shape)];
  for (let done = 0; done < block.count; ) {
    const count = block.count - done;
    if (!inTurn({ source, count }, [repeat(u, UNIFORM, count), repeat(limits, EXPONENTIAL, count)])) return false;
    let tails = 0;
    for (let i = 0; i < count; i++) {
      PLACES[tails] = i;
      logs[tails] = (1 - u[i]) / shape;
      tails += Number(u[i] > 1 - shape);
    }
    logAll(logs, tails);
    for (let j = 0; j < tails; j++) {
      u[PLACES[j]] = 1 - shape - shape * logs[j];
      limits[PLACES[j]] -= logs[j];
    }
    powAll(u, exponents, count);
    for (let i = 0; i < count; i++) {
      x[done] = u[i];
      done += Number(u[i] <= limits[i]);
    }
  }
  return true;
}

/**
 * A tighter squeeze than the paper's, which spares logarithms and changes no verdict. The right side of the exact test
 * is −3·centre·∫s³/(1 + s) ds from 0 to t, the left is at most u − 1, and the last term covers their roundings.
 */
export function surelyUnder(u: number, t: number, centre: number): boolean {
  return (1 - u) * (1 + 0.5 * (t - Math.abs(t))) > centre * (0.75 * (t * t) * (t * t) + 2e-12);
}

/** Each trial takes a normal and a uniform. */
function largeGamma(source: Source, normal: Sampler, shape: number): number {
  const centre = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * centre);
  for (;;) {
    const z = normal.draw(source);
    const root = 1 + spread * z;
    if (root <= 0) continue;
    const cube = root * root * root;
    const u = source.double();
    if (surelyUnder(u, spread * z, centre)) return centre * cube;
    if (u < 1 - 0.0331 * (z * z) * (z * z) || log(u) < 0.5 * z * z + centre * (1 - cube + log(cube))) {
      return centre * cube;
    }
  }
}

export const standardGamma: Law<
  { standardNormal: Variate; standardExponential: Variate; inTurn: InTurn },
  Sampler<[shape: number]>
> = {
  parameters: [/* @__PURE__ */ parameter('shape', 'unsigned')],
  build({ standardNormal, standardExponential, inTurn }) {
    function draw(source: Source, shape: number): number {
      if (!(shape <= 1)) return largeGamma(source, standardNormal, shape);
      if (shape === 1) return standardExponential.draw(source);
      return shape === 0 ? 0 : smallGamma(source, standardExponential, shape);
    }
    return {
      draw,
      fill(block, x, shapes) {
        if (block.within(shapes, 1, 1)) return standardExponential.fill(block, x);
        if (block.steady && shapes[0] > 0 && shapes[0] < 1) return fillSmall(block, x, shapes[0], inTurn);
        return inTurn(block, [setLinear(x, 1, shapes, block.count)], draw);
      },
    };
  },
};
