// The singular value decomposition by the QR iteration of Demmel and Kahan, "Accurate singular values of bidiagonal
// matrices" (1990). Every sweep can flip signs, so the choices of direction and shift, and the tests for convergence,
// are the ones that LAPACK makes up to order 25.
import { bidiagonalise } from './householder.js';
import { EPSILON, largestOf, type Matrix, MIN_NORMAL, selectionSort, signOf, swapper } from './matrix.js';
import { type Band, givens, withinBlock } from './rotation.js';
import { rotate } from './rows.js';
import { triangularPair } from './two-by-two.js';

/** EPSILON^(7/8), the relative accuracy to which values converge. */
const TOLERANCE = 1.0958066990042004e-14;

/** For each leading part of the band, an estimate of its smallest singular value. */
function estimates({ diagonal, beside }: Band): number[] {
  const result = [Math.abs(diagonal[0])];
  for (let i = 0; i < beside.length; i++) {
    result.push(Math.abs(diagonal[i + 1]) * (result[i] === 0 ? 0 : result[i] / (result[i] + Math.abs(beside[i]))));
  }
  return result;
}

/** Zeroes one entry that no longer affects the values, if there is one. */
function deflates({ diagonal, beside }: Band, smallest: number[]): boolean {
  const last = beside.length - 1;
  const atEnd = Math.abs(beside[last]) <= TOLERANCE * Math.abs(diagonal[last + 1]);
  const at = atEnd ? last : beside.findIndex((entry, i) => Math.abs(entry) <= TOLERANCE * smallest[i]);
  if (at >= 0) beside[at] = 0;
  return at >= 0;
}

/** The smaller singular value of the last two rows, or 0 where shifting would cost accuracy or gain nothing. */
function shiftFor({ diagonal, beside }: Band, smallest: number[], order: number): number {
  const largest = Math.max(largestOf(diagonal), largestOf(beside));
  if (order * TOLERANCE * (Math.min(...smallest) / largest) <= EPSILON) return 0;
  const last = beside.length - 1;
  const shift = Math.abs(triangularPair(diagonal[last], beside[last], diagonal[last + 1]).values[1]);
  return (shift / diagonal[0]) * (shift / diagonal[0]) < EPSILON ? 0 : shift;
}

function unshiftedSweep({ diagonal, beside }: Band, left: Matrix, right: Matrix): void {
  let across = givens(1, 0);
  let down = across;
  for (let i = 0; i < beside.length; i++) {
    across = givens(diagonal[i] * across.cos, beside[i]);
    if (i > 0) beside[i - 1] = down.sin * across.length;
    down = givens(down.cos * across.length, diagonal[i + 1] * across.sin);
    diagonal[i] = down.length;
    rotate(right, i, i + 1, across);
    rotate(left, i, i + 1, down);
  }
  const corner = diagonal[beside.length] * across.cos;
  diagonal[beside.length] = corner * down.cos;
  beside[beside.length - 1] = corner * down.sin;
}

function shiftedSweep({ diagonal, beside }: Band, left: Matrix, right: Matrix, shift: number): void {
  let lead = (Math.abs(diagonal[0]) - shift) * (signOf(diagonal[0]) + shift / diagonal[0]);
  let bulge = beside[0];
  for (let i = 0; i < beside.length; i++) {
    const across = givens(lead, bulge);
    if (i > 0) beside[i - 1] = across.length;
    const upper = across.cos * beside[i] - across.sin * diagonal[i];
    const lower = across.cos * diagonal[i + 1];
    const down = givens(across.cos * diagonal[i] + across.sin * beside[i], across.sin * diagonal[i + 1]);
    diagonal[i] = down.length;
    diagonal[i + 1] = down.cos * lower - down.sin * upper;
    lead = down.cos * upper + down.sin * lower;
    if (i + 1 < beside.length) {
      bulge = down.sin * beside[i + 1];
      beside[i + 1] *= down.cos;
    }
    rotate(right, i, i + 1, across);
    rotate(left, i, i + 1, down);
  }
  beside[beside.length - 1] = lead;
}

function diagonalise(band: Band, left: Matrix, right: Matrix): void {
  const { diagonal, beside } = band;
  const order = diagonal.length;
  const negligible = Math.max(
    TOLERANCE * (Math.min(...estimates(band)) / Math.sqrt(order)),
    6 * order * order * MIN_NORMAL,
  );
  let swept = { first: -1, last: -1 };
  let upwards = false;
  // Convergence takes a few sweeps for each value; the limit only rules out an endless loop.
  for (let last = order - 1, turns = 0; last > 0 && turns < 1000 * order; turns++) {
    let first = last;
    while (first > 0 && Math.abs(beside[first - 1]) > negligible) first--;
    if (first > 0) beside[first - 1] = 0;
    if (first === last - 1) {
      const pair = triangularPair(diagonal[first], beside[first], diagonal[last]);
      diagonal.set(pair.values, first);
      rotate(left, first, last, pair.left);
      rotate(right, first, last, pair.right);
    }
    if (first >= last - 1) {
      last = first - 1;
      continue;
    }

    // A new block is swept from its larger end. Mirroring a bidiagonal matrix also transposes it.
    if (first > swept.last || last < swept.first) upwards = Math.abs(diagonal[first]) < Math.abs(diagonal[last]);
    withinBlock(band, first, last, upwards, upwards ? [right, left] : [left, right], (block, [rows, columns]) => {
      const smallest = estimates(block);
      if (deflates(block, smallest)) return;
      swept = { first, last };
      const shift = shiftFor(block, smallest, order);
      if (shift === 0) unshiftedSweep(block, rows, columns);
      else shiftedSweep(block, rows, columns, shift);
    });
  }
}

/**
 * Overwrites the matrix, and gives the values, largest first. It is the sum of values[k]·left[k]ᵀ·right[k]. The bases
 * start as identities; `left` may be empty instead.
 */
export function svd(matrix: Matrix, left: Matrix, right: Matrix): Float64Array {
  const band = bidiagonalise(matrix, left, right);
  const values = band.diagonal;
  diagonalise(band, left, right);
  values.forEach((value, k) => {
    if (value < 0) right[k] = right[k].map((entry) => -entry);
    values[k] = Math.abs(value);
  });

  // LAPACK sorts three times on the way out of its driver, which settles the order of equal values.
  const swap = left.length > 0 ? swapper(values, left, right) : swapper(values, right);
  for (let end = values.length - 1; end > 0; end--) {
    swap(end, values.lastIndexOf(Math.min(...values.subarray(0, end + 1)), end));
  }
  selectionSort(values, 1, swap);
  selectionSort(values, -1, swap);
  return values;
}
