// Tests of goodness of fit. Each gives a p-value.
import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';

const LEAST_EXPECTED = 100;

export function hasImpossible(counts: Float64Array, masses: readonly number[]): boolean {
  return counts.some((count, i) => count > 0 && masses[i] === 0);
}

/** The likelihood-ratio test. Neighbouring cells are pooled until each expects at least 100. */
export function gTest(counts: Float64Array, masses: readonly number[]): number {
  const total = counts.reduce((a, b) => a + b);
  const pools = [{ observed: 0, expected: 0 }];
  let rest = total;
  for (const [i, count] of counts.entries()) {
    if (pools[0].expected >= LEAST_EXPECTED && rest >= LEAST_EXPECTED) pools.unshift({ observed: 0, expected: 0 });
    pools[0].observed += count;
    pools[0].expected += total * masses[i];
    rest -= total * masses[i];
  }
  if (pools.length === 1) return 1;
  // The second part sums to 0, but takes out the rounding of the masses.
  const terms = pools.map(
    ({ observed, expected }) => (observed && observed * Math.log(observed / expected)) - (observed - expected),
  );
  return 1 - chiSquareCdf(2 * terms.reduce((a, b) => a + b), pools.length - 1);
}

/** Kolmogorov's limit law, with the correction of Stephens (1970) for finite samples. */
function kolmogorov(distance: number, count: number): number {
  const x = distance * (Math.sqrt(count) + 0.12 + 0.11 / Math.sqrt(count));
  let sum = 0;
  for (let k = 100; k > 0; k--) sum = Math.exp(-2 * k * k * x * x) - sum;
  return x < 0.2 ? 1 : Math.min(1, 2 * sum);
}

/** The Kolmogorov–Smirnov test that values are uniform on [0, 1]. */
export function uniformity(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  const { length } = sorted;
  return kolmogorov(
    sorted.reduce((most, value, i) => Math.max(most, value - i / length, (i + 1) / length - value), 0),
    length,
  );
}

/**
 * The value of the distribution function at each sample, placed at random within the sample's cell. Under the law
 * these are exactly uniform, even where much of the mass rounds to one double, such as 0 or infinity.
 */
export function transformed(counts: Float64Array, masses: readonly number[], uniforms: Float64Array): Float64Array {
  let at = 0;
  let below = 0;
  for (const [i, count] of counts.entries()) {
    for (const end = at + count; at < end; at++) uniforms[at] = below + masses[i] * uniforms[at];
    below += masses[i];
  }
  return uniforms;
}
