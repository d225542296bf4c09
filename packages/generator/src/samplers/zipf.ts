import { type Sampler, ZipfTrial } from '@samestream/core/internal';

/** Only uniforms that propose a 64-bit count are drawn. From a = 1025 on, any count but 1 has a chance below 1e-308. */
export function zipf(): Sampler<[a: number]> {
  const trial = new ZipfTrial();
  return {
    draw(source, a) {
      if (a >= 1025) return 1;
      trial.prepare(a);
      for (;;) {
        const u = source.double();
        const count = trial.judge(u * trial.cutoff + (1 - u), source.double());
        if (count !== 0) return count;
      }
    },
  };
}
