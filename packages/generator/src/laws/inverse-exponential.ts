// standardExponential with method 'inv'.
import { BY_LOG1P, InvertedExponential, type Law, type Sampler } from '@samestream/core/internal';

export const inverseExponential: Law<unknown, Sampler<[]>> = {
  parameters: [],
  build: () => new InvertedExponential(BY_LOG1P),
};
