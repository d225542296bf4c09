import { useWasm } from '@samestream/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byCholesky, byEigh, bySvd } from '../dist/linalg/factors.js';
import { multiplyEach } from '../dist/linalg/product.js';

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

/** Seeded entries of full precision. */
const entries = (count) =>
  Float64Array.from(fc.sample(fc.noBias(fc.maxSafeInteger()), { seed: 1, numRuns: count }), (n) => n / 2 ** 53);
const rowsOf = (flat, order) => Array.from({ length: order }, (_, i) => flat.slice(i * order, (i + 1) * order));

test.each([12, 17, 40, 13, 24, 203])('factors of order %d have the same bits without WebAssembly', (order) => {
  const cov = gram(rowsOf(entries(order * order), order));
  const factors = () =>
    [bySvd('left'), bySvd('right'), byEigh].map((by) =>
      Buffer.concat(by(cov, 1e-8).loadings.map((row) => Buffer.from(row.buffer))),
    );
  useWasm(false);
  const plain = factors();
  useWasm(true);
  expect(factors().map((bytes, i) => bytes.equals(plain[i]))).toEqual([true, true, true]);
});

test.each([
  [1, 9001],
  [3, 2],
  [3, 3001],
  [8, 77],
  [21, 801],
  [100, 83],
])('a product of order %d with %d vectors sums in order', (order, count) => {
  const matrix = rowsOf(entries(order * order).reverse(), order);
  const vectors = entries(order * count);
  const sums = vectors.map((_, at) =>
    matrix[at % order].reduce((sum, x, j) => sum + x * vectors[at - (at % order) + j], 0),
  );
  multiplyEach(matrix, vectors);
  expect(vectors).toEqual(sums);
});
