// The ratio of two normals.
import type { Law, Sampler, Variate } from '../law.js';

export const standardCauchy: Law<{ standardNormal: Variate }, Sampler<[]>> = {
  parameters: [],
  build: ({ standardNormal }) => ({
    draw: (source) => standardNormal.draw(source) / standardNormal.draw(source),
    fill(block, x) {
      const { count } = block;
      const later = block.spare();
      standardNormal.fill(block, x);
      standardNormal.fill(block, later);
      const nth = (n: number): number => (n < count ? x[n] : later[n - count]);
      for (let i = 0; i < count; i++) x[i] = nth(2 * i) / nth(2 * i + 1);
      return true;
    },
  }),
};
