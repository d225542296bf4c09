// Zipf counts. Proposals past 2^63 are drawn and rejected, which as `a` nears 1 is nearly all of them.
import { type Law, parameter, type Sampler, ZipfTrial } from '@samestream/core/internal';
import { noAnswer, patience, type Whole } from '@samestream/runtime/internal';

export const zipf: Law<unknown, Sampler<[a: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'aboveOne')],
  discrete: true,
  build() {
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
      fill: (block, x, a) => trial.fill(block, x, a, false),
    };
  },
};
