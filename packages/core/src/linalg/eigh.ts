// Eigenvectors of a symmetric matrix by the implicit QL iteration (Bowdler, Martin, Reinsch and Wilkinson 1968), with
// the choices of direction and the tests for convergence that LAPACK makes up to order 25.
import { tridiagonalise } from './householder.js';
import { EPSILON, hypot, type Matrix, MIN_NORMAL, selectionSort, signOf, swapper } from './matrix.js';
import { type Band, givens, withinBlock } from './rotation.js';
import { rotate } from './rows.js';
import { symmetricPair } from './two-by-two.js';

/** One sweep with Wilkinson's shift, from the last row to the first, where an eigenvalue emerges. */
function sweep({ diagonal, beside }: Band, [vectors]: Matrix[]): void {
  const last = beside.length;
  const tilt = (diagonal[1] - diagonal[0]) / (2 * beside[0]);
  let lead = diagonal[last] - diagonal[0] + beside[0] / (tilt + signOf(tilt) * hypot(tilt, 1));
  let turn = { cos: 1, sin: 1, length: 0 };
  let moved = 0;
  for (let i = last - 1; i >= 0; i--) {
    const kept = turn.cos * beside[i];
    turn = givens(lead, turn.sin * beside[i]);
    if (i + 1 < last) beside[i + 1] = turn.length;
    const below = diagonal[i + 1] - moved;
    const exchange = (diagonal[i] - below) * turn.sin + 2 * turn.cos * kept;
    moved = turn.sin * exchange;
    diagonal[i + 1] = below + moved;
    lead = turn.cos * exchange - kept;
    rotate(vectors, i + 1, i, turn);
  }
  diagonal[0] -= moved;
  beside[0] = lead;
}

/** The row at which the unbroken run from `from` towards `to` ends. */
function runEnd({ diagonal, beside }: Band, from: number, to: number): number {
  const step = Math.sign(to - from);
  for (let row = from; row !== to; row += step) {
    const link = Math.min(row, row + step);
    const limit = EPSILON * EPSILON * Math.abs(diagonal[row]) * Math.abs(diagonal[row + step]) + MIN_NORMAL;
    if (beside[link] * beside[link] <= limit) {
      beside[link] = 0;
      return row;
    }
  }
  return to;
}

/** Finds the eigenvalues of a block one by one, from row `near` to row `far`. */
function diagonalise(band: Band, vectors: Matrix, near: number, far: number): void {
  const step = far < near ? -1 : 1;
  // Convergence takes a few sweeps for each value; the limit only rules out an endless loop.
  for (let row = near, turns = 0; (far - row) * step > 0 && turns < 1000 * vectors.length; turns++) {
    const end = runEnd(band, row, far);
    const [first, last] = step > 0 ? [row, end] : [end, row];
    if (last - first > 1) {
      withinBlock(band, first, last, step < 0, [vectors], sweep);
      continue;
    }
    if (last > first) {
      const pair = symmetricPair(band.diagonal[first], band.beside[first], band.diagonal[last]);
      band.diagonal.set(pair.values, first);
      rotate(vectors, first, last, pair.rotation);
    }
    row = end + step;
  }
}

/**
 * Overwrites the matrix. The values ascend, and each has its row of `vectors`, at first an identity. It is a `tossUp`
 * when rounding chose the end from which to sweep, and with it some signs.
 */
export function eigh(matrix: Matrix, vectors: Matrix): { values: Float64Array; tossUp: boolean } {
  const band = tridiagonalise(matrix, vectors);
  const values = band.diagonal;
  let tossUp = false;
  for (let first = 0; first < values.length; ) {
    const last = runEnd(band, first, values.length - 1);
    const [top, bottom] = [Math.abs(values[first]), Math.abs(values[last])];
    // The last row is exact if no reflection has touched it.
    tossUp ||= last - first > 1 && Math.abs(top - bottom) < 1e-14 * top && vectors[last][last] !== 1;
    if (bottom < top) diagonalise(band, vectors, last, first);
    else diagonalise(band, vectors, first, last);
    first = last + 1;
  }
  selectionSort(values, 1, swapper(values, vectors));
  return { values, tossUp };
}
