import { type GammaSampler, type Kernels, lazyKernels } from '@samestream/core/internal';
import type { Source } from '@samestream/runtime/internal';
import { GENERATOR_WASM } from '../wasm.generated.js';
import { EXPONENTIAL, NORMAL } from './ziggurat-tables.js';

/** Where the gamma kernel's parameters start in the tables, three for each shape. */
const SHAPES = 1536;
const MAX_SHAPES = 512;
/** Below this, most powers are too small for the kernel. */
const LEAST_SHAPE = 0.005;

type Name = 'normal' | 'exponential' | 'gamma';

export const generatorKernels: (count: number) => Kernels<Name> | undefined = /* @__PURE__ */ lazyKernels<Name>(
  GENERATOR_WASM,
  (tables) => {
    const rows = [NORMAL, EXPONENTIAL].flatMap(({ limits, widths, heights }) => [limits, widths, heights]);
    for (const [i, row] of rows.entries()) tables.set(row, 256 * i);
  },
);

/** Adds bulk draws to a gamma sampler that is built on the ziggurats. */
export function withGammaKernel({ draw }: GammaSampler): GammaSampler {
  function fillInTurn(source: Source, out: Float64Array, shapes: ArrayLike<number>): boolean {
    const kernels = shapes.length <= MAX_SHAPES ? generatorKernels(out.length) : undefined;
    if (!kernels) return false;
    for (let i = 0; i < shapes.length; i++) {
      const shape = shapes[i];
      if (!(shape >= LEAST_SHAPE && shape < 1e300)) return false;
      const centre = shape - 1 / 3;
      kernels.tables.set(shape > 1 ? [shape, centre, 1 / Math.sqrt(9 * centre)] : [shape, 1 / shape], SHAPES + 3 * i);
    }
    kernels.fill(
      out,
      kernels.doubles,
      (done, count, start) => kernels.run(kernels.exports.gamma, source, done, count, shapes.length, start),
      (slot, start) => {
        kernels.doubles[slot] = draw(source, shapes[(start + slot) % shapes.length]);
      },
    );
    return true;
  }
  return { draw, fillInTurn, fill: (source, out, shape) => fillInTurn(source, out, [shape]) };
}
