// Tests one sampler in one regime, over many seeds.
import { type NdArray, pin, setWarningHandler } from '@samestream/compat';
import { Cells } from './cells.js';
import type { Regime } from './regimes.js';
import { gTest, hasImpossible, transformed, uniformity } from './statistics.js';

const numpy = pin('numpy-2.5.2');

export const SUBJECTS = {
  'corrected-1': (seed: number[]): object => pin('corrected-1').defaultRng(seed),
  Generator: (seed: number[]): object => numpy.defaultRng(seed),
  RandomState: (seed: number[]): object => new numpy.RandomState(seed),
};

export type Subject = keyof typeof SUBJECTS;

export interface Effort {
  readonly seeds: number;
  /** For each seed. */
  readonly size: number;
}

export interface Finding {
  /** `'throws'` covers calls that the subject lacks, refuses, or could not finish. */
  readonly verdict: 'passes' | 'rejected' | 'throws';
  readonly warned: boolean;
  readonly pValues: number[];
  /** That the p-values are uniform. */
  readonly uniformP: number;
  /** The G-test on all the samples together, which sees smaller faults, and those in the tails. */
  readonly pooledP: number;
  readonly counts: Float64Array;
  readonly masses: number[];
}

/** With about 1,500 tests in a run, a right sampler is rejected in fewer than one run in 500. */
const LEVEL = 1e-6;

function draw(
  subject: Subject,
  { method, args, options }: Regime,
  seed: number[],
  size: number,
): ArrayLike<number | bigint> {
  const rng = SUBJECTS[subject](seed) as Record<string, (...args: unknown[]) => NdArray>;
  return rng[method === 'integers' && subject === 'RandomState' ? 'randint' : method](...args, {
    ...options,
    size: [size],
  }).data;
}

export function examine(subject: Subject, regime: Regime, { seeds, size }: Effort): Finding {
  const cells = new Cells(regime);
  const { masses } = cells;
  // Each regime has its own seeds, so that one unlucky stream does not weigh on all.
  const salt = [...regime.name].map((letter) => letter.charCodeAt(0));
  const jitter = new numpy.Generator(new numpy.SFC64(salt));
  function test(counts: Float64Array, kind: Regime['test']): number {
    if (hasImpossible(counts, masses)) return 0;
    return kind === 'G' ? gTest(counts, masses) : uniformity(transformed(counts, masses, jitter.random(size)));
  }

  let warned = false;
  setWarningHandler(() => {
    warned = true;
  });
  const counts = new Float64Array(masses.length);
  const pValues: number[] = [];
  try {
    for (let seed = 0; seed < seeds; seed++) {
      const own = cells.count(draw(subject, regime, [seed, ...salt], size), size);
      for (const [i, count] of own.entries()) counts[i] += count;
      pValues.push(test(own, regime.test));
    }
  } catch (error) {
    if (subject === 'corrected-1') throw error;
    return { verdict: 'throws', warned, pValues, uniformP: NaN, pooledP: NaN, counts, masses };
  }
  const [uniformP, pooledP] = [uniformity(pValues), test(counts, 'G')];
  return {
    verdict: Math.min(uniformP, pooledP) >= LEVEL ? 'passes' : 'rejected',
    warned,
    pValues,
    uniformP,
    pooledP,
    counts,
    masses,
  };
}
