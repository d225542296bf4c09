// The continuous laws in double precision. Those not named here have nothing to fuse, or are built on these.
import type { Alternative } from '../changes/change.js';
import { fusedGamma } from './gamma.js';
import { fusedGeneratorInTurn, fusedLegacyInTurn } from './in-turn.js';
import { fusedLognormal, fusedShift, fusedUniform } from './location-scale.js';
import { fusedNoncentralChisquare, fusedNoncentralF } from './noncentral.js';
import { fusedPolar } from './polar.js';
import { fusedBestFisher, fusedVonmises } from './vonmises.js';
import { fusedWald } from './wald.js';

const SHARED = {
  uniform: fusedUniform,
  normal: fusedShift,
  laplace: fusedShift,
  gumbel: fusedShift,
  logistic: fusedShift,
  lognormal: fusedLognormal,
  standardGamma: fusedGamma,
  noncentralChisquare: fusedNoncentralChisquare,
  noncentralF: fusedNoncentralF,
};

export const fusedDoubles: Alternative = {
  generator: { ...SHARED, inTurn: fusedGeneratorInTurn, vonmises: fusedVonmises },
  legacy: {
    ...SHARED,
    inTurn: fusedLegacyInTurn,
    standardNormal: fusedPolar,
    wald: fusedWald,
    vonmises: () => fusedBestFisher,
  },
};
