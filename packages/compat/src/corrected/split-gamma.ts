// A gamma variate in two parts that cannot underflow, from the identity G(α) = G(α + 1)·U^(1/α) (Stuart 1962).

import type { GeneratorTable } from '@samestream/generator/internal';
import type { Source } from '@samestream/runtime/internal';

/** From this shape up, a gamma variate is subnormal in fewer than one draw in 1e12. */
export const SAFE_SHAPE = 0.04;

/** The variate is body·e^−decay. */
export interface SplitGamma {
  readonly body: number;
  readonly decay: number;
}

export function splitGamma(table: GeneratorTable, source: Source, shape: number): SplitGamma {
  if (shape >= 1) return { body: table.standardGamma.draw(source, shape), decay: 0 };
  const body = table.standardGamma.draw(source, shape + 1);
  return { body, decay: table.standardExponential.draw(source) / shape };
}

/**
 * A factor for shapes so small that every decay would overflow. Such a law has all its mass at its ends, in
 * proportions that the factor does not change.
 */
export function liftFor(largestShape: number): number {
  return largestShape < 1e-300 ? 1e100 : 1;
}
