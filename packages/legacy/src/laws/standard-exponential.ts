// Standard exponentials by inversion.
import { BY_LOG, InvertedExponential, type Law, type Variate } from '@samestream/core/internal';

export const standardExponential: Law<unknown, Variate> = {
  parameters: [],
  build: () => new InvertedExponential(BY_LOG),
};
