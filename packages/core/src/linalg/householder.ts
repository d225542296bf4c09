// Reduction to a band by reflections (Householder 1958; Golub and Kahan 1965). As in LAPACK, a reflection sends a
// vector to the side of the axis opposite its first entry, and a vector that already lies on the axis is left alone.
import { columnFrom, lengthOf, type Matrix, signOf } from './matrix.js';
import type { Band } from './rotation.js';
import { reflectColumns, reflectRows } from './rows.js';

/** Hands `apply` the reflection that turns x into (image, 0, 0, …), and gives the image. Overwrites x. */
function reflect(x: Float64Array, apply: (normal: Float64Array, weight: number) => void): number {
  const first = x[0];
  if (x.every((value, i) => i === 0 || value === 0)) return first;
  const image = -signOf(first) * lengthOf(x);
  for (let i = 1; i < x.length; i++) x[i] /= first - image;
  x[0] = 1;
  apply(x, (image - first) / image);
  return image;
}

/** Overwrites the matrix, and turns the rows of two identities into the bases in which it is upper bidiagonal. */
export function bidiagonalise(matrix: Matrix, left: Matrix, right: Matrix): Band {
  const order = matrix.length;
  const [diagonal, beside] = [new Float64Array(order), new Float64Array(order - 1)];
  for (let k = 0; k < order; k++) {
    diagonal[k] = reflect(columnFrom(matrix, k, k), (normal, weight) => {
      reflectColumns(matrix, normal, weight, k + 1);
      reflectColumns(left, normal, weight, 0);
    });
    if (k + 1 === order) break;
    beside[k] = reflect(matrix[k].slice(k + 1), (normal, weight) => {
      reflectRows(matrix.slice(k + 1), normal, weight);
      reflectColumns(right, normal, weight, 0);
    });
  }
  return { diagonal, beside };
}

/** Overwrites a symmetric matrix, and turns the rows of an identity into the basis in which it is tridiagonal. */
export function tridiagonalise(matrix: Matrix, vectors: Matrix): Band {
  const beside = new Float64Array(matrix.length - 1).map((_, k) =>
    reflect(columnFrom(matrix, k, k + 1), (normal, weight) => {
      reflectColumns(matrix, normal, weight, k + 1);
      reflectRows(matrix.slice(k + 1), normal, weight);
      reflectColumns(vectors, normal, weight, 0);
    }),
  );
  return { diagonal: Float64Array.from(matrix, (row, i) => row[i]), beside };
}
