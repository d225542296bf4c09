// Where a factor from singular vectors or eigenvectors stops being NumPy's: where rounding picks the vectors, and where
// LAPACK turns to divide and conquer. docs/exactness.md has the cases.
import { largestOf, type Matrix } from './matrix.js';

const MOST_ORDER = 25;
const LARGE = `cov has more than ${MOST_ORDER} dimensions`;
export const TOSS_UP = 'rounding decides the signs of the eigenvectors of cov';

/** The size of the largest block on the diagonal, and whether any block may hold groups that are not linked. */
function blocksOf(cov: Matrix): { widest: number; mingled: boolean } {
  let [widest, mingled] = [0, false];
  for (let i = cov.length - 1, end = i, reach = i; i >= 0; i--) {
    const firstLink = cov[i].findIndex((entry, j) => entry !== 0 || j === i);
    reach = Math.min(reach, firstLink);
    widest = Math.max(widest, end - i + 1);
    if (reach === i) end = i - 1;
    else if (firstLink === i) mingled ||= !linked(cov, i, reach);
  }
  return { widest, mingled };
}

/** Whether a chain of covariances leads from one variable to another. */
function linked(cov: Matrix, from: number, to: number): boolean {
  const group = new Set([from]);
  for (const i of group) for (const [j, entry] of cov[i].entries()) if (entry !== 0) group.add(j);
  return group.has(to);
}

function countNonzero(row: Float64Array): number {
  return row.filter((x) => x !== 0).length;
}

/**
 * Why the samples may not be NumPy's, if they may not. The values are sorted, and each has its row of `vectors`.
 * `keepsTies` says that LAPACK orders equal variances of lone variables in the same way at every size.
 */
export function mismatchOf(cov: Matrix, values: Float64Array, vectors: Matrix, keepsTies: boolean): string | undefined {
  const { widest, mingled } = blocksOf(cov);
  if (widest > MOST_ORDER) return LARGE;
  if (widest === 1 && (keepsTies || values[0] === values.at(-1))) return undefined;
  const largest = largestOf(values);
  for (const [k, vector] of vectors.entries()) {
    const value = Math.abs(values[k]);
    // Rounding moves a value by about 1e-16 of the variances that its vector mixes.
    const mixed = vector.reduce((sum, x, i) => sum + x * x * Math.abs(cov[i][i]), 0);
    if (value * largest < 1e-13 * mixed * mixed) return 'cov is singular, or nearly so';
    for (let j = k + 1; cov.length > 2 && Math.abs(values[j] - values[k]) <= 5e-7 * Math.sqrt(value * mixed); j++) {
      const lone = countNonzero(vector) + countNonzero(vectors[j]) === 2;
      if (cov.length > MOST_ORDER && !(lone && keepsTies)) return `${LARGE} and repeated eigenvalues`;
      if (vector.some((x, i) => x !== 0 && vectors[j][i] !== 0)) return 'cov has repeated eigenvalues, or nearly so';
    }
  }
  // Rounding leaves noise where a zero should part the groups, unless all that is linked is one pair.
  const blurred = mingled && cov.reduce((sum, row, i) => sum + countNonzero(row.subarray(0, i)), 0) > 1;
  return blurred ? 'cov interleaves groups of variables that are independent of each other' : undefined;
}
