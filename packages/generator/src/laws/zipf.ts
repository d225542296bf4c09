// Zipf counts. Only uniforms that propose a 64-bit count are drawn. From a = 1025 on, any count but 1 has a chance
// below 1e-308.
import { type Law, parameter, type Sampler, ZipfTrial } from '@samestream/core/internal';
import type { Whole } from '@samestream/runtime/internal';

export const zipf: Law<unknown, Sampler<[a: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'aboveOne')],
  discrete: true,
  build() {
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
      fill: (block, x, a) => trial.fill(block, x, a, true),
    };
  },
};
