// Zipf counts. Only uniforms that propose a 64-bit count are drawn. From a = 1025 on, any count but 1 has a chance
// below 1e-308.
import { type Law, parameter, type Sampler, ZipfTrial } from '@samestream/core/internal';
import type { Whole } from '@samestream/runtime/internal';

export function zipfBy(trial: ZipfTrial): Sampler<[a: number], Whole> {
  return {
    draw(source, a) {
      if (a >= 1025) return 1;
      trial.prepare(a);
      for (;;) {
        const count = trial.judge(trial.lifted(source.double(), trial.cutoff), source.double());
        if (count !== 0) return count;
      }
    },
    fill: (block, x, a) => trial.fill(block, x, a, true),
  };
}

export const zipf: Law<unknown, Sampler<[a: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('a', 'aboveOne')],
  discrete: true,
  build: () => zipfBy(new ZipfTrial()),
};
