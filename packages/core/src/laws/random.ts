// Uniform in [0, 1), from 64 bits.

import { type Uniform, uniforms } from '../block/uniforms.js';
import type { Law } from '../law.js';

export const random: Law<unknown, Uniform> = {
  parameters: [],
  build: () => ({
    draw: (source) => source.double(),
    fill: ({ source, count }, x) => uniforms(source, x, count),
  }),
};
