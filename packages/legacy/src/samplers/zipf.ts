import { type Sampler, ZipfTrial } from '@samestream/core/internal';
import { noAnswer, patience } from '@samestream/runtime/internal';

/** Proposals past 2^63 are drawn and rejected, which as `a` nears 1 is nearly all of them. */
export function untruncatedZipf(): Sampler<[a: number]> {
  const trial = new ZipfTrial();
  return {
    draw(source, a) {
      trial.prepare(a);
      const hopeless = trial.cutoff * (1 - 1e-14);
      // When 2^(a − 1) overflows, the test compares NaN for ever.
      const limit = trial.peak < Infinity ? patience(1 - trial.cutoff) : 0;
      for (let trials = 0; trials < limit; trials++) {
        const u = 1 - source.double();
        const v = source.double();
        const count = u < hopeless ? 0 : trial.judge(u, v);
        if (count !== 0) return count;
      }
      throw noAnswer('Generator.zipf of numpy-2.1 or later');
    },
  };
}
