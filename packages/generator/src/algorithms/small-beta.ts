// Beta variates for parameters of at most 1, where Jöhnk's powers can underflow.
import { type BetaSampler, johnk } from '@samestream/core/internal';
import { exp, log, log1p } from '@samestream/math/internal';

/** x/(x + y), from the difference of the logarithms. */
function shareOf(logRatio: number): number {
  return logRatio > 0 ? exp(-log1p(exp(-logRatio))) : exp(logRatio - log1p(exp(logRatio)));
}

export function johnkByLogs(): BetaSampler {
  return johnk((u, v, a, b) => (u + v > 0 ? shareOf(log(u) / a - log(v) / b) : undefined));
}

/** Below this, the chance of a value that rounds to neither 0 nor 1 is about 1e-100, so one uniform picks an end. */
const TINY = 3e-103;

export function smallBeta({ johnk }: { johnk: BetaSampler }): BetaSampler {
  return {
    draw: (source, a, b) => (a < TINY && b < TINY ? Number((a + b) * source.double() < a) : johnk.draw(source, a, b)),
  };
}
