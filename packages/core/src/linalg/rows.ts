// The inner loops of the factorisations. Each sum keeps the order of its terms, on which the bits depend; speed comes
// from working on independent sums side by side. An empty matrix is a basis that nobody wants, and is left alone.
import type { Matrix } from './matrix.js';
import { roomOf, strideOf } from './room.js';
import type { Rotation } from './rotation.js';

export function rotate(vectors: Matrix, i: number, j: number, { cos, sin }: Rotation): void {
  if (vectors.length === 0) return;
  const first = vectors[i];
  const second = vectors[j];
  const room = roomOf(first);
  if (room) {
    room.rotate(first.byteOffset, second.byteOffset, 8 * first.length, cos, sin);
    return;
  }
  for (let k = 0; k < first.length; k++) {
    const x = first[k];
    const y = second[k];
    first[k] = cos * x + sin * y;
    second[k] = cos * y - sin * x;
  }
}

/** Takes weight·(normal·c)·normal from the end of each column c from `from` on. Earlier columns may change too. */
export function reflectColumns(matrix: Matrix, normal: Float64Array, weight: number, from: number): void {
  const order = matrix.length;
  if (order === 0) return;
  const start = order - normal.length;
  const room = roomOf(matrix[0]);
  if (room) {
    const top = matrix[start].byteOffset;
    room.doubles.set(normal);
    room.reflectColumns(top + 8 * (from & ~7), top + 8 * order, 8 * strideOf(order), normal.byteLength, weight);
    return;
  }
  const dots = new Float64Array(order);
  normal.forEach((part, i) => {
    const row = matrix[start + i];
    for (let j = from; j < order; j++) dots[j] += part * row[j];
  });
  normal.forEach((part, i) => {
    const row = matrix[start + i];
    for (let j = from; j < order; j++) row[j] -= weight * dots[j] * part;
  });
}

/** The same for the end of each row. */
export function reflectRows(rows: Matrix, normal: Float64Array, weight: number): void {
  const start = rows[0].length - normal.length;
  const room = roomOf(rows[0]);
  if (room) {
    const [top, stride] = [rows[0].byteOffset + 8 * start, 8 * strideOf(rows[0].length)];
    room.doubles.set(normal);
    room.reflectRows(top, top + rows.length * stride, stride, normal.byteLength, weight);
    return;
  }
  const dots = new Float64Array(rows.length);
  dotRows(dots, rows, normal, start);
  rows.forEach((row, i) => {
    const scale = weight * dots[i];
    for (let j = 0; j < normal.length; j++) row[start + j] -= scale * normal[j];
  });
}

/** Adds to dots[i] the product of the vector and rows[i] from column `start` on, four rows at a time. */
export function dotRows(dots: Float64Array, rows: Matrix, vector: Float64Array, start: number): void {
  const last = rows.length - 1;
  for (let i = 0; i <= last; i += 4) {
    // Past the end, the last row stands in.
    const second = Math.min(i + 1, last),
      third = Math.min(i + 2, last),
      fourth = Math.min(i + 3, last);
    const a = rows[i],
      b = rows[second],
      c = rows[third],
      d = rows[fourth];
    let p = dots[i],
      q = dots[second],
      r = dots[third],
      s = dots[fourth];
    for (let j = 0; j < vector.length; j++) {
      const x = vector[j];
      p += a[start + j] * x;
      q += b[start + j] * x;
      r += c[start + j] * x;
      s += d[start + j] * x;
    }
    dots[i] = p;
    dots[second] = q;
    dots[third] = r;
    dots[fourth] = s;
  }
}
