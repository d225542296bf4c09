// A standard exponential, scaled.

import { multiplyAll } from '../block/arithmetic.js';
import { type Law, parameter, type Sampler, type Variate } from '../law.js';

export const exponential: Law<{ standardExponential: Variate }, Sampler<[scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: ({ standardExponential }) => ({
    draw: (source, scale) => scale * standardExponential.draw(source),
    fill: (block, x, scale) => standardExponential.fill(block, x) && multiplyAll(x, scale, block.count),
  }),
};
