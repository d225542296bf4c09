import {
  type CommonTable,
  commonSignatures,
  continuous,
  discrete,
  hypergeometricSignature,
  MAX_POISSON_MEAN,
  parameter,
} from '@samestream/core/internal';

/** Generator's limits differ from RandomState's in three methods. */
export function signatures(): CommonTable['signatures'] {
  const common = commonSignatures();
  return {
    ...common,
    uniform: continuous([...common.uniform.parameters], (low, high) =>
      high < low || Object.is(Number(high) - Number(low), -0)
        ? 'high must be at least low'
        : common.uniform.joint(low, high, 0),
    ),
    hypergeometric: hypergeometricSignature(parameter('nsample', 'count')),
    negativeBinomial: discrete([parameter('n', 'positiveNumber'), parameter('p', 'positiveProbability')], (n, p) =>
      ((1 - Number(p)) / Number(p)) * (Number(n) + 10 * Math.sqrt(Number(n))) > MAX_POISSON_MEAN
        ? 'n must be smaller or p larger, for the counts to fit 64 bits'
        : undefined,
    ),
  };
}
