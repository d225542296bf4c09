import type { Fault } from '@samestream/runtime/internal';

/** A square matrix, as its rows. */
export type Matrix = Float64Array[];

export interface Factor {
  /** F with F·Fᵀ = cov, when cov is valid. */
  readonly loadings: Matrix;
  /** Whether cov is symmetric positive-semidefinite, within the tolerance. */
  readonly valid: boolean;
  readonly fault?: Fault | undefined;
}

/** Gives undefined for a matrix that the method cannot factorise. */
export type Factorise = (cov: Matrix, tolerance: number) => Factor | undefined;

/** Half the spacing of the doubles just above 1. */
export const EPSILON = 1.1102230246251565e-16;
export const MIN_NORMAL = 2.2250738585072014e-308;

export function tabulate(order: number, entry: (row: number, column: number) => number): Matrix {
  return Array.from({ length: order }, (_, i) => new Float64Array(order).map((_zero, j) => entry(i, j)));
}

export function identity(order: number): Matrix {
  return tabulate(order, (i, j) => (i === j ? 1 : 0));
}

export function transposed(matrix: Matrix): Matrix {
  return tabulate(matrix.length, (i, j) => matrix[j][i]);
}

/** 1 or −1, by the sign bit. */
export function signOf(x: number): number {
  return x < 0 || Object.is(x, -0) ? -1 : 1;
}

/** The Euclidean length. `Math.hypot` differs between engines. */
export function lengthOf(values: readonly number[] | Float64Array): number {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value));
  const unit = largest === 0 || (largest > 1e-140 && largest < 1e140) ? 1 : largest;
  let sum = 0;
  for (const value of values) sum += (value / unit) * (value / unit);
  return unit * Math.sqrt(sum);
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
