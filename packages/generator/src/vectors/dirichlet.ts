// Dirichlet vectors: normalised gammas, or stick breaking (Connor and Mosimann 1969) where those would be 0/0.
import {
  type BetaSampler,
  type DirichletSampler,
  dirichletByGammas,
  fillCyclic,
  type Sampler,
} from '@samestream/core/internal';

/**
 * A gamma with shape α underflows with a chance near 2^(−1074·α). When every alpha is small, all the gammas of a row
 * can be 0 at once. One alpha of 0.1 is enough to bring that chance under 2e-31.
 */
const STICK_BREAKING_BELOW = 0.1;

export function breaksSticks(alpha: Float64Array): boolean {
  return alpha.every((value) => value < STICK_BREAKING_BELOW);
}

/** The sum of the alphas after each one, added up from the end. */
function sumsAfter(alpha: Float64Array): Float64Array {
  const sums = new Float64Array(alpha.length);
  for (let i = alpha.length - 2; i >= 0; i--) sums[i] = sums[i + 1] + alpha[i + 1];
  return sums;
}

/** Takes a beta variate for each of the first `breaks` components. The last component is what remains. */
export function breakSticks(beta: BetaSampler, breaksFor: (after: Float64Array) => number): DirichletSampler {
  return {
    fill(source, out, alpha) {
      const after = sumsAfter(alpha);
      const breaks = breaksFor(after);
      const rows = out.length / alpha.length;
      // The shares wait at the end of `out`, ahead of the rows that are made from them.
      const shares = out.subarray(out.length - rows * breaks);
      if (breaks > 0) fillCyclic(beta, source, shares, [alpha.subarray(0, breaks), after.subarray(0, breaks)]);
      for (let start = 0, next = 0; start < out.length; start += alpha.length) {
        let stick = 1;
        for (let i = 0; i < alpha.length - 1; i++) {
          const share = i < breaks ? shares[next++] : 0;
          out[start + i] = i < breaks ? stick * share : 0;
          stick *= 1 - share;
        }
        out[start + alpha.length - 1] = stick;
      }
    },
  };
}

/** Stops after the last positive alpha, which still draws. All zeros give all zeros. */
export function stickBreaking({ beta }: { beta: BetaSampler }): DirichletSampler {
  const sticks = breakSticks(beta, (after) => Math.min(after.indexOf(0) + 1, after.length - 1));
  return {
    fill(source, out, alpha) {
      if (alpha.some((value) => value > 0)) sticks.fill(source, out, alpha);
    },
  };
}

export function dirichlet(table: {
  stickBreaking: DirichletSampler;
  standardGamma: Sampler<[shape: number]>;
}): DirichletSampler {
  const { stickBreaking } = table;
  const byGammas = dirichletByGammas(table);
  return { fill: (source, out, alpha) => (breaksSticks(alpha) ? stickBreaking : byGammas).fill(source, out, alpha) };
}
