// The methods of the double-precision gamma, with every operation rounded. The shape is rounded first.
import { type Law, parameter, type Sampler } from '@samestream/core/internal';
import { logf, powf } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';

const f32 = Math.fround;

export const standardGamma32: Law<
  { random32: Sampler; standardNormal32: Sampler; standardExponential32: Sampler },
  Sampler<[shape: number]>
> = {
  parameters: [/* @__PURE__ */ parameter('shape', 'unsigned')],
  build({ random32, standardNormal32, standardExponential32 }) {
    function small(source: Source, shape: number): number {
      const head = f32(1 - shape);
      for (;;) {
        const u = random32.draw(source);
        const allowance = standardExponential32.draw(source);
        const excess = u <= head ? 0 : -logf(f32((1 - u) / shape));
        const x = powf(u <= head ? u : f32(head + f32(shape * excess)), f32(1 / shape));
        if (x <= f32(allowance + excess)) return x;
      }
    }
    function large(source: Source, shape: number): number {
      const centre = f32(shape - f32(1 / 3));
      const spread = f32(1 / f32(Math.sqrt(f32(9 * centre))));
      for (;;) {
        const z = standardNormal32.draw(source);
        const root = f32(1 + f32(spread * z));
        if (root <= 0) continue;
        const cube = f32(f32(root * root) * root);
        const square = f32(z * z);
        const u = random32.draw(source);
        if (
          u < f32(1 - f32(f32(f32(0.0331) * square) * square)) ||
          logf(u) < f32(f32(0.5 * z * z) + f32(centre * f32(f32(1 - cube) + logf(cube))))
        ) {
          return f32(centre * cube);
        }
      }
    }
    function draw(source: Source, given: number): number {
      const shape = f32(given);
      if (!(shape <= 1)) return large(source, shape);
      if (shape === 1) return standardExponential32.draw(source);
      return shape === 0 ? 0 : small(source, shape);
    }
    return {
      draw,
      fill(block, x, shape) {
        if (block.within(shape, 1, 1)) return standardExponential32.fill?.(block, x) === true;
        for (let i = 0; i < block.count; i++) x[i] = draw(block.source, shape[i]);
        return true;
      },
    };
  },
};
