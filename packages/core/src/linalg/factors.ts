// Factors of a covariance matrix, and NumPy's tests of whether it is one.
import { highWord, two } from '@samestream/math/internal';
import { eigh } from './eigh.js';
import { type Factor, type Factorise, type Matrix, tabulate } from './matrix.js';
import { svd } from './svd.js';

/** A power of two whose square is near the largest entry. Dividing by it is exact, and rules out overflow. */
function unitOf(cov: Matrix): number {
  const largest = Math.max(...cov.map((row) => Math.max(...row.map(Math.abs))));
  return two(((highWord(largest) >> 20) - 1023) >> 1);
}

/** The left and right singular vectors agree, up to rounding, exactly when the matrix is valid. */
export function bySvd(side: 'left' | 'right'): Factorise {
  return (cov, tolerance) => {
    const unit = unitOf(cov);
    const parts = svd(tabulate(cov.length, (i, j) => cov[i][j] / unit / unit));
    const { values, right } = parts;
    const rebuilt = (i: number, j: number): number =>
      values.reduce((sum, value, k) => sum + right[k][i] * value * right[k][j], 0) * unit * unit;
    return {
      loadings: tabulate(cov.length, (i, k) => parts[side][k][i] * Math.sqrt(values[k]) * unit),
      valid: cov.every((row, i) => row.every((x, j) => Math.abs(rebuilt(i, j) - x) <= tolerance * (1 + Math.abs(x)))),
    };
  };
}

/** Reads the lower triangle only. */
export function byEigh(cov: Matrix, tolerance: number): Factor {
  const lower = tabulate(cov.length, (i, j) => cov[Math.max(i, j)][Math.min(i, j)]);
  const unit = unitOf(lower);
  const { values, vectors } = eigh(lower.map((row) => row.map((x) => x / unit / unit)));
  return {
    loadings: tabulate(cov.length, (i, k) => vectors[k][i] * Math.sqrt(Math.abs(values[k])) * unit),
    valid: !(values[0] * unit * unit < -tolerance),
  };
}

/** Reads the lower triangle only, which must be positive definite. */
export function byCholesky(cov: Matrix): Factor | undefined {
  const loadings = tabulate(cov.length, () => 0);
  for (const [i, row] of loadings.entries()) {
    for (let j = 0; j <= i; j++) {
      let rest = cov[i][j];
      for (let k = 0; k < j; k++) rest -= row[k] * loadings[j][k];
      if (j === i && !(rest > 0)) return undefined;
      row[j] = j === i ? Math.sqrt(rest) : rest / loadings[j][j];
    }
  }
  return { loadings, valid: true };
}
