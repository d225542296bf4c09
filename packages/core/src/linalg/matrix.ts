import type { Fault } from '@samestream/runtime/internal';

/** A square matrix, as its rows. */
export type Matrix = Float64Array[];

export interface Factor {
  /** F with F·Fᵀ = cov, when cov is valid. */
  readonly loadings: Matrix;
  /** Whether cov is symmetric positive-semidefinite, within the tolerance. */
  readonly valid: boolean;
  /** Why the samples may not be NumPy's. */
  readonly mismatch?: string | undefined;
  readonly fault?: Fault | undefined;
}

/** Gives undefined for a matrix that the method cannot factorise. */
export type Factorise = (cov: Matrix, tolerance: number) => Factor | undefined;

/** Half the spacing of the doubles just above 1. */
export const EPSILON = 1.1102230246251565e-16;
export const MIN_NORMAL = 2.2250738585072014e-308;

export type Entry = (row: number, column: number) => number;

export function tabulate(order: number, entry: Entry, nextRow = (): Float64Array => new Float64Array(order)): Matrix {
  const rows: Matrix = [];
  for (let i = 0; i < order; i++) {
    const row = nextRow();
    for (let j = 0; j < order; j++) row[j] = entry(i, j);
    rows.push(row);
  }
  return rows;
}

export const identity: Entry = (i, j) => (i === j ? 1 : 0);

export function transposed(matrix: Matrix): Matrix {
  return tabulate(matrix.length, (i, j) => matrix[j][i]);
}

export function columnFrom(matrix: Matrix, column: number, start: number): Float64Array {
  const entries = new Float64Array(matrix.length - start);
  for (let i = 0; i < entries.length; i++) entries[i] = matrix[start + i][column];
  return entries;
}

/** 1 or −1, by the sign bit. */
export function signOf(x: number): number {
  return x < 0 || Object.is(x, -0) ? -1 : 1;
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

function squaresSafely(largest: number): boolean {
  return largest === 0 || (largest > 1e-140 && largest < 1e140);
}

/** The Euclidean length. `Math.hypot` differs between engines. */
export function lengthOf(values: Float64Array): number {
  const largest = largestOf(values);
  const unit = squaresSafely(largest) ? 1 : largest;
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] / unit) * (values[i] / unit);
  return unit * Math.sqrt(sum);
}

export function hypot(x: number, y: number): number {
  return squaresSafely(Math.max(Math.abs(x), Math.abs(y))) ? Math.sqrt(x * x + y * y) : lengthOf(Float64Array.of(x, y));
}

/** Sorts by selection, whose swaps decide the order of equal values. `swap` must exchange the values too. */
export function selectionSort(values: Float64Array, direction: 1 | -1, swap: (i: number, j: number) => void): void {
  for (let i = 0; i < values.length; i++) {
    let best = i;
    for (let j = i + 1; j < values.length; j++) if (direction * values[j] < direction * values[best]) best = j;
    swap(i, best);
  }
}

/** Exchanges two entries in each of some lists. */
export function swapper(...lists: { [index: number]: unknown }[]): (i: number, j: number) => void {
  return (i, j) => {
    for (const list of lists) [list[i], list[j]] = [list[j], list[i]];
  };
}
