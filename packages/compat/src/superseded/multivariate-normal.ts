import { bySvd, type Factorise, transposed } from '@samestream/core/internal';
import type { Fault } from '@samestream/runtime/internal';
import type { Alternative } from '../changes/change.js';

export const rightSingularVectors: Alternative = {
  generator: { factorisations: (_, later) => ({ ...later, svd: bySvd('right') }) },
};

const WRONG_COVARIANCE: Fault = {
  problem: "with method 'cholesky' or 'eigh', the samples have the wrong covariance",
  remedy: 'numpy-1.18.3 or later',
};

function untransposed(factorise: Factorise): Factorise {
  return (cov, tolerance) => {
    const factor = factorise(cov, tolerance);
    if (!factor) return undefined;
    const { loadings } = factor;
    const symmetric = loadings.every((row, i) => row.every((entry, j) => entry === loadings[j][i]));
    return { ...factor, loadings: transposed(loadings), fault: symmetric ? undefined : WRONG_COVARIANCE };
  };
}

export const untransposedFactors: Alternative = {
  generator: {
    factorisations: (_, later) => ({
      ...later,
      eigh: untransposed(later.eigh),
      cholesky: untransposed(later.cholesky),
    }),
  },
};
