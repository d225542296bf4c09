// Plane rotations, with the signs of LAPACK 3.10 and later (Anderson, "Algorithm 978", 2017).
import { hypot, type Matrix, signOf } from './matrix.js';

export interface Rotation {
  readonly cos: number;
  readonly sin: number;
}

/** The rotation that turns (x, y) into (length, 0). Its cosine is never negative. */
export function givens(x: number, y: number): Rotation & { readonly length: number } {
  if (y === 0) return { cos: 1, sin: 0, length: x };
  const length = (x < 0 ? -1 : 1) * hypot(x, y);
  return x === 0 ? { cos: 0, sin: signOf(y), length } : { cos: x / length, sin: y / length, length };
}

/** A diagonal and the entries beside it: a bidiagonal matrix, or a symmetric tridiagonal one. */
export interface Band {
  readonly diagonal: Float64Array;
  readonly beside: Float64Array;
}

/** Works on the rows `first` to `last` of a band, read backwards if `mirrored`, so that one sweep serves both ways. */
export function withinBlock<T>(
  band: Band,
  first: number,
  last: number,
  mirrored: boolean,
  bases: readonly Matrix[],
  work: (block: Band, bases: Matrix[]) => T,
): T {
  const block = { diagonal: band.diagonal.subarray(first, last + 1), beside: band.beside.subarray(first, last) };
  const rows = bases.map((basis) => basis.slice(first, last + 1));
  if (mirrored) for (const list of [block.diagonal, block.beside, ...rows]) list.reverse();
  const result = work(block, rows);
  if (mirrored) for (const list of [block.diagonal, block.beside]) list.reverse();
  return result;
}
