import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byCholesky, byEigh, bySvd } from '../dist/linalg/factors.js';

const gram = (rows) => rows.map((a) => Float64Array.from(rows, (b) => a.reduce((sum, x, k) => sum + x * b[k], 0)));

/** Few columns and small entries make many of these singular, or give them repeated eigenvalues. */
const covariances = fc
  .tuple(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 45 }), fc.constantFrom(1, 2 ** 500, 2 ** -500))
  .chain(([order, rank, scale]) => {
    const row = fc.array(
      fc.integer({ min: -2, max: 2 }).map((x) => x * scale),
      { minLength: rank, maxLength: rank },
    );
    return fc.array(row, { minLength: order, maxLength: order }).map(gram);
  });

test.each([
  ['left singular vectors', bySvd('left')],
  ['right singular vectors', bySvd('right')],
  ['eigenvectors', byEigh],
])('the factor from %s reproduces any covariance', (_, factorise) => {
  fc.assert(
    fc.property(covariances, (cov) => {
      const largest = Math.max(...cov.map((row, i) => row[i]));
      const rebuilt = gram(factorise(cov, 1e-8).loadings);
      const error = Math.max(...cov.flatMap((row, i) => [...row].map((x, j) => Math.abs(x - rebuilt[i][j]))));
      expect(error).toBeLessThanOrEqual(1e-12 * largest);
    }),
    { numRuns: 60 },
  );
});

test('an indefinite matrix is invalid, and has no Cholesky factor', () => {
  const cov = [Float64Array.of(1, 2), Float64Array.of(2, 1)];
  expect([bySvd('left')(cov, 1e-8).valid, byEigh(cov, 1e-8).valid, byCholesky(cov)]).toEqual([false, false, undefined]);
});
