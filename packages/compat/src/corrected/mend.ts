import type { Overrides } from '@samestream/core/internal';
import type { GeneratorTable } from '@samestream/generator/internal';

export type Correction = Overrides<GeneratorTable>;

/** Infinite and NaN parameters describe no law, so they keep NumPy's results. */
export function finite(a: number, b = 0, c = 0): boolean {
  return Number.isFinite(a) && Number.isFinite(b) && Number.isFinite(c);
}
