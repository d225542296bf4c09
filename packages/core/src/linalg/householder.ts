// Reduction to a band by reflections (Householder 1958; Golub and Kahan 1965). As in LAPACK, a reflection sends a
// vector to the side of the axis opposite its first entry, and a vector that already lies on the axis is left alone.
import { identity, lengthOf, type Matrix, signOf, transposed } from './matrix.js';
import type { Band } from './rotation.js';

/** Acts on the coordinates from `start` on, and turns the vector that it was made from into (image, 0, 0, …). */
class Reflection {
  readonly image: number;
  private readonly weight: number;
  private readonly normal: Float64Array;

  constructor(
    x: Float64Array,
    private readonly start: number,
  ) {
    const onAxis = x.every((value, i) => i === 0 || value === 0);
    this.image = onAxis ? x[0] : -signOf(x[0]) * lengthOf(x);
    this.weight = (this.image - x[0]) / this.image;
    this.normal = onAxis ? new Float64Array(0) : x.map((value, i) => (i === 0 ? 1 : value / (x[0] - this.image)));
  }

  reflectRows(rows: Matrix): void {
    const { normal, start, weight } = this;
    for (const row of rows) {
      let dot = 0;
      for (let i = 0; i < normal.length; i++) dot += normal[i] * row[start + i];
      for (let i = 0; i < normal.length; i++) row[start + i] -= weight * dot * normal[i];
    }
  }

  reflectColumns(matrix: Matrix): void {
    const { normal, start, weight } = this;
    const dots = new Float64Array(matrix.length);
    normal.forEach((part, i) => {
      const row = matrix[start + i];
      for (let j = 0; j < dots.length; j++) dots[j] += part * row[j];
    });
    normal.forEach((part, i) => {
      const row = matrix[start + i];
      for (let j = 0; j < dots.length; j++) row[j] -= weight * dots[j] * part;
    });
  }
}

function columnFrom(matrix: Matrix, column: number, start: number): Float64Array {
  return Float64Array.from(matrix.slice(start), (row) => row[column]);
}

/** Overwrites the matrix. The rows of `left` and `right` are the bases in which it is upper bidiagonal. */
export function bidiagonalise(matrix: Matrix): Band & { left: Matrix; right: Matrix } {
  const order = matrix.length;
  const [diagonal, beside] = [new Float64Array(order), new Float64Array(order - 1)];
  const [left, right] = [identity(order), identity(order)];
  for (let k = 0; k < order; k++) {
    const down = new Reflection(columnFrom(matrix, k, k), k);
    diagonal[k] = down.image;
    down.reflectColumns(matrix);
    down.reflectRows(left);
    if (k + 1 === order) break;
    const across = new Reflection(matrix[k].subarray(k + 1), k + 1);
    beside[k] = across.image;
    across.reflectRows(matrix.slice(k + 1));
    across.reflectRows(right);
  }
  return { diagonal, beside, left: transposed(left), right: transposed(right) };
}

/** Overwrites a symmetric matrix. The rows of `vectors` are the basis in which it is tridiagonal. */
export function tridiagonalise(matrix: Matrix): Band & { vectors: Matrix } {
  const order = matrix.length;
  const beside = new Float64Array(order - 1);
  const vectors = identity(order);
  for (let k = 0; k + 1 < order; k++) {
    const reflection = new Reflection(columnFrom(matrix, k, k + 1), k + 1);
    beside[k] = reflection.image;
    reflection.reflectColumns(matrix);
    reflection.reflectRows(matrix.slice(k + 1));
    reflection.reflectRows(vectors);
  }
  return { diagonal: Float64Array.from(matrix, (row, i) => row[i]), beside, vectors: transposed(vectors) };
}
