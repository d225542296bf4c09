// Uniform in [0, 1), from 64 bits.

import { uniforms } from '../block/uniforms.js';
import type { Law, Sampler } from '../law.js';

export const random: Law<unknown, Sampler<[]>> = {
  parameters: [],
  build: () => ({
    draw: (source) => source.double(),
    fill: ({ source, count }, x) => uniforms(source, x, count),
  }),
};
