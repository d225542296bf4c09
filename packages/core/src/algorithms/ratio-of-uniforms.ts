// The hat and the test of Stadlober, "The ratio of uniforms approach for generating discrete random variates" (1990).
// A candidate is mean + 1/2 + width·(v − 1/2)/u.

import { log } from '@samestream/math/internal';

/** The width for a spread of √(variance + 1/2): the factor is 2√(2/e), and the constant 3 − 2√(3/e). */
export function hatWidth(spread: number): number {
  return 1.7155277699214135 * spread + 0.8989161620588988;
}

/** Whether u² is at most the candidate's probability over the mode's. Two squeezes spare most of the logarithms. */
export function liesUnder(u: number, logRatio: number): boolean {
  return u * (4 - u) - 3 <= logRatio || (!(u * (u - logRatio) >= 1) && 2 * log(u) <= logRatio);
}
