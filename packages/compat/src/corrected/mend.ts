import type { Overrides, Sampler } from '@samestream/core/internal';
import type { GeneratorTable } from '@samestream/generator/internal';
import type { Source, Whole } from '@samestream/runtime/internal';

export type Correction = Overrides<GeneratorTable>;

/** NumPy's sampler, fast paths and all, except where `applies`. */
export function mended<Args extends Whole[], Result extends Whole>(
  usual: Sampler<Args, Result>,
  applies: (...args: Args) => boolean,
  draw: (source: Source, ...args: Args) => Result,
): Sampler<Args, Result> {
  return {
    draw: (source, ...args) => (applies(...args) ? draw(source, ...args) : usual.draw(source, ...args)),
    fill: (source, out, ...args) => !applies(...args) && (usual.fill?.(source, out, ...args) ?? false),
  };
}

/** Infinite and NaN parameters describe no law, so they keep NumPy's results. */
export function finite(a: number, b = 0, c = 0): boolean {
  return Number.isFinite(a) && Number.isFinite(b) && Number.isFinite(c);
}
