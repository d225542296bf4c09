// Gamma variates whose candidates are fused. The tests that accept them are too, in NumPy, but in double precision
// that changes a verdict only about once in 1e16 trials.
import { copyAll, type InTurn, type Sampler, surelyUnder } from '@samestream/core/internal';
import { fma, log, pow } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';

type Gamma = Sampler<[shape: number]>;

function small(source: Source, exponential: Sampler, shape: number): number {
  const head = 1 - shape;
  for (;;) {
    const u = source.double();
    const excess = u <= head ? 0 : -log((1 - u) / shape);
    const x = pow(u <= head ? u : fma(shape, excess, head), 1 / shape);
    if (x <= exponential.draw(source) + excess) return x;
  }
}

function isAccepted(u: number, z: number, centre: number, cube: number): boolean {
  return u < 1 - 0.0331 * (z * z) * (z * z) || log(u) < 0.5 * z * z + centre * (1 - cube + log(cube));
}

function large(source: Source, normal: Sampler, centre: number): number {
  const spread = 1 / Math.sqrt(9 * centre);
  for (;;) {
    const z = normal.draw(source);
    const root = fma(spread, z, 1);
    if (root <= 0) continue;
    const u = source.double();
    const cube = root * root * root;
    if (surelyUnder(u, spread * z, centre) || isAccepted(u, z, centre, cube)) return centre * cube;
  }
}

export function fusedGamma(
  table: { standardNormal: Sampler; standardExponential: Sampler; inTurn: InTurn },
  usual: Gamma,
): Gamma {
  const { standardNormal, standardExponential, inTurn } = table;
  function draw(source: Source, shape: number): number {
    if (shape > 1) return large(source, standardNormal, shape - 1 / 3);
    return shape > 0 && shape < 1 ? small(source, standardExponential, shape) : usual.draw(source, shape);
  }
  return {
    draw,
    fill: (block, x, shapes) =>
      block.within(shapes, 1, 1)
        ? usual.fill?.(block, x, shapes) === true
        : copyAll(x, shapes, block.count) && inTurn(block, [x], draw),
  };
}
