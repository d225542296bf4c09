// standardExponential with method 'inv' in single precision. The logarithm is taken in double precision.
import { BY_LOG1P, type Elementary, type Law, negateAll, type Sampler, type Variate } from '@samestream/core/internal';

export function roundedInversion(random32: Variate, logComplement: Elementary): Sampler {
  return {
    draw: (source) => Math.fround(-logComplement.of(random32.draw(source))),
    // The values are rounded as they are delivered.
    fill(block, x) {
      random32.fill(block, x);
      logComplement.ofAll(x, block.count);
      return negateAll(x, block.count);
    },
  };
}

export const inverseExponential32: Law<{ random32: Variate }, Sampler<[]>> = {
  parameters: [],
  build: ({ random32 }) => roundedInversion(random32, BY_LOG1P),
};
