// Bins samples for the pictures of the manual and of the playground.

export interface Bin {
  readonly from: number;
  readonly to: number;
  /** The share of the whole sample that fell here. */
  readonly share: number;
}

export interface Histogram {
  readonly bins: Bin[];
  /** The shares that no bin shows. */
  readonly nan: number;
  readonly outside: number;
}

interface Grid {
  readonly start: number;
  readonly width: number;
  readonly count: number;
}

const MOST_BINS = 48;
const LOOKED_AT = 20_000;

/** The span of a sample without its far tails, which would otherwise squeeze the rest into one bin. */
function bodyOf(sample: Float64Array): number[] {
  const sorted = sample.slice(0, LOOKED_AT).filter(Number.isFinite).sort();
  if (sorted.length === 0) return [];
  const quantile = (p: number): number => sorted[Math.round(p * (sorted.length - 1))];
  const reach = 3 * (quantile(0.9) - quantile(0.1)) || Infinity;
  return [Math.max(quantile(0.001), quantile(0.5) - reach), Math.min(quantile(0.999), quantile(0.5) + reach)];
}

function gridOf(samples: readonly Float64Array[]): Grid {
  const ends = samples.flatMap(bodyOf);
  const [low, high] = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [0, 0];
  const whole = samples.every((sample) => sample.slice(0, LOOKED_AT).every((x) => !(Math.abs(x % 1) > 0)));
  const width = high / MOST_BINS - low / MOST_BINS;
  if (!whole && width > 0) return { start: low, width, count: MOST_BINS };
  // Each bin of integers holds equally many of them.
  const step = Math.floor(width) + 1;
  return { start: low - 0.5, width: step, count: Math.min(MOST_BINS, Math.floor((high - low) / step) + 1) };
}

/** One histogram for each sample, all on the same bins. */
export function histograms(samples: readonly Float64Array[]): Histogram[] {
  const { start, width, count } = gridOf(samples);
  return samples.map((sample) => {
    const counts = new Array<number>(count).fill(0);
    let [nan, outside] = [0, 0];
    for (const x of sample) {
      const place = x / width - start / width;
      if (Number.isNaN(x)) nan++;
      else if (place >= 0 && place <= count * (1 + 1e-12)) counts[Math.min(Math.floor(place), count - 1)]++;
      else outside++;
    }
    const share = (n: number): number => n / (sample.length || 1);
    const bins = counts.map((n, i) => ({ from: start + i * width, to: start + (i + 1) * width, share: share(n) }));
    return { bins, nan: share(nan), outside: share(outside) };
  });
}
