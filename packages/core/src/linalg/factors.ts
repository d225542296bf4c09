// Factors of a covariance matrix, and NumPy's tests of whether it is one.
import { highWord, two } from '@samestream/math/internal';
import { mismatchOf, TOSS_UP } from './agreement.js';
import { eigh } from './eigh.js';
import {
  columnFrom,
  type Factor,
  type Factorise,
  identity,
  largestOf,
  type Matrix,
  tabulate,
  transposed,
} from './matrix.js';
import { multiplyEach } from './product.js';
import { withRoom } from './room.js';
import { dotRows } from './rows.js';
import { svd } from './svd.js';

/** A power of two whose square is near the largest entry. Dividing by it is exact, and rules out overflow. */
function unitOf(cov: Matrix): number {
  const largest = Math.max(...cov.map(largestOf));
  return two(((highWord(largest) >> 20) - 1023) >> 1);
}

/** The left and right singular vectors agree, up to rounding, exactly when the matrix is valid. */
export function bySvd(side: 'left' | 'right'): Factorise {
  return (cov, tolerance) =>
    withRoom(cov.length, (make) => {
      const order = cov.length;
      const unit = unitOf(cov);
      const scaled = tabulate(order, (i, j) => cov[i][j] / unit / unit);
      const [left, right] = [side === 'left' ? make(identity) : [], make(identity)];
      const values = svd(
        make((i, j) => scaled[i][j]),
        left,
        right,
      );
      const vectors = side === 'left' ? left : right;

      const columns = transposed(right);
      const rebuilt = new Float64Array(order * order);
      for (let i = 0; i < order; i++)
        for (let k = 0; k < order; k++) rebuilt[i * order + k] = columns[i][k] * values[k];
      multiplyEach(columns, rebuilt);
      const error = (i: number, j: number): number => Math.abs(rebuilt[i * order + j] * unit * unit - cov[i][j]);
      return {
        loadings: tabulate(order, (i, k) => vectors[k][i] * Math.sqrt(values[k]) * unit),
        valid: cov.every((row, i) => row.every((x, j) => error(i, j) <= tolerance * (1 + Math.abs(x)))),
        mismatch: mismatchOf(scaled, values, vectors, false),
      };
    });
}

/** Reads the lower triangle only. */
export function byEigh(cov: Matrix, tolerance: number): Factor {
  return withRoom(cov.length, (make) => {
    const lower = tabulate(cov.length, (i, j) => cov[Math.max(i, j)][Math.min(i, j)]);
    const unit = unitOf(lower);
    const scaled = tabulate(cov.length, (i, j) => lower[i][j] / unit / unit);
    const vectors = make(identity);
    const { values, tossUp } = eigh(
      make((i, j) => scaled[i][j]),
      vectors,
    );
    return {
      loadings: tabulate(cov.length, (i, k) => vectors[k][i] * Math.sqrt(Math.abs(values[k])) * unit),
      valid: !(values[0] * unit * unit < -tolerance),
      mismatch: mismatchOf(scaled, values, vectors, true) ?? (tossUp ? TOSS_UP : undefined),
    };
  });
}

/** Reads the lower triangle only, which must be positive definite. */
export function byCholesky(cov: Matrix): Factor | undefined {
  const loadings = tabulate(cov.length, () => 0);
  for (const [j, row] of loadings.entries()) {
    const rest = columnFrom(cov, j, j);
    dotRows(
      rest,
      loadings.slice(j),
      row.slice(0, j).map((x) => -x),
      0,
    );
    if (!(rest[0] > 0)) return undefined;
    row[j] = Math.sqrt(rest[0]);
    for (let i = 1; i < rest.length; i++) loadings[j + i][j] = rest[i] / row[j];
  }
  return { loadings, valid: true };
}
