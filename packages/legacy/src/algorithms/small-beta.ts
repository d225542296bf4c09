import type { Underflow } from '@samestream/core/internal';
import { exp, log } from '@samestream/math/internal';

/** Turns to logarithms only when both of Jöhnk's powers have underflowed. If one has, the result is 0 or 1. */
export const byLogsIfBothVanish: Underflow = (u, v, a, b, x, y) => {
  if (x + y > 0) return x / (x + y);
  const logX = log(u) / a;
  const logY = log(v) / b;
  const larger = Math.max(logX, logY);
  return exp(logX - larger - log(exp(logX - larger) + exp(logY - larger)));
};
