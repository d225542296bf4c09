import type { Sampler } from '@samestream/core/internal';
import type { Source, Whole } from '@samestream/runtime/internal';

/** The usual sampler, fast paths and all, except where `applies`. */
export function mended<Args extends Whole[], Result extends Whole>(
  usual: Sampler<Args, Result>,
  applies: (...args: Args) => boolean,
  draw: (source: Source, ...args: Args) => Result,
): Sampler<Args, Result> {
  return {
    draw: (source, ...args) => (applies(...args) ? draw(source, ...args) : usual.draw(source, ...args)),
    fill(block, x, ...columns) {
      const [a, b = a, c = a] = columns;
      const test = applies as (...args: Whole[]) => boolean;
      for (let i = block.steady ? 0 : block.count - 1; i >= 0; i--) if (test(a[i], b[i], c[i])) return false;
      return usual.fill?.(block, x, ...columns) === true;
    },
  };
}
