// The single-precision samplers. With 24 bits, fusing can change a verdict too, so their tests are fused as well.
import type { Sampler } from '@samestream/core/internal';
import { GENERATOR_RECIPES, type GeneratorTable } from '@samestream/generator/internal';
import { logf, powf } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import type { Alternative } from '../changes/change.js';
import { fused32 } from './arithmetic.js';

type Gamma = Sampler<[shape: number]>;

const f32 = Math.fround;

function heightInWedge(u: number, heights: Float64Array, layer: number): number {
  return fused32(f32(heights[layer - 1] - heights[layer]), u, heights[layer]);
}

function ziggurat(law: 'standardNormal32' | 'standardExponential32'): (table: GeneratorTable) => Sampler {
  return ({ random32, tailLog32 }) => GENERATOR_RECIPES[law].build({ random32, tailLog32, heightInWedge });
}

function isAccepted(u: number, z: number, centre: number, cube: number): boolean {
  const square = f32(z * z);
  if (u < fused32(-f32(f32(0.0331) * square), square, 1)) return true;
  return logf(u) < fused32(0.5 * z, z, f32(centre * f32(f32(1 - cube) + logf(cube))));
}

function fusedGamma32({ random32, standardNormal32, standardExponential32 }: GeneratorTable, usual: Gamma): Gamma {
  function small(source: Source, shape: number, head: number): number {
    for (;;) {
      const u = random32.draw(source);
      const excess = u <= head ? 0 : -logf(f32((1 - u) / shape));
      const x = powf(u <= head ? u : fused32(shape, excess, head), f32(1 / shape));
      if (x <= f32(standardExponential32.draw(source) + excess)) return x;
    }
  }
  function large(source: Source, centre: number): number {
    const spread = f32(1 / f32(Math.sqrt(f32(9 * centre))));
    for (;;) {
      const z = standardNormal32.draw(source);
      const root = fused32(spread, z, 1);
      const cube = f32(f32(root * root) * root);
      if (root > 0 && isAccepted(random32.draw(source), z, centre, cube)) return f32(centre * cube);
    }
  }
  function draw(source: Source, given: number): number {
    const shape = f32(given);
    if (shape > 1) return large(source, f32(shape - f32(1 / 3)));
    return shape > 0 && shape < 1 ? small(source, shape, f32(1 - shape)) : usual.draw(source, given);
  }
  return {
    draw,
    fill(block, x, shapes) {
      if (block.within(shapes, 1, 1)) return usual.fill?.(block, x, shapes) === true;
      for (let i = 0; i < block.count; i++) x[i] = draw(block.source, shapes[i]);
      return true;
    },
  };
}

export const fusedFloat32: Alternative = {
  generator: {
    standardNormal32: ziggurat('standardNormal32'),
    standardExponential32: ziggurat('standardExponential32'),
    standardGamma32: fusedGamma32,
  },
};
