// Sorts samples into the cells of a regime.
import type { Axis, Regime } from './regimes.js';

type Value = number | bigint;

/** Cells of integers that are this wide are split by the two low bits, which must be uniform. */
const WIDE = 100_000n;

class AxisCells {
  readonly masses: number[] = [];
  private readonly edges: Value[];
  private readonly firstCell: number[] = [];
  private readonly split: boolean[];

  constructor(
    private readonly axis: Axis,
    whole: boolean,
  ) {
    this.edges = whole ? axis.edges.map(BigInt) : axis.edges.map(Number);
    const width = (i: number): bigint => BigInt(this.edges[i] ?? 0) - BigInt(this.edges[i - 1] ?? this.edges[i]);
    // A tail cell is wide, but its mass may all lie at its near end.
    this.split = axis.masses.map((_, i) => whole && [i - 1, i, i + 1].every((j) => j >= 0 && width(j) > WIDE));
    for (const [i, mass] of axis.masses.entries()) {
      this.firstCell.push(this.masses.length);
      this.masses.push(...(this.split[i] ? [mass / 4, mass / 4, mass / 4, mass / 4] : [mass]));
    }
  }

  /** −1 for NaN. */
  cellOf(values: ArrayLike<Value>, row: number): number {
    const { weights, over } = this.axis;
    const sum = weights ? weighted(values, row, weights) : values[row];
    const value = over ? Number(sum) / Number(weighted(values, row, over)) : sum;
    if (Number.isNaN(value)) return -1;
    let low = 0;
    for (let high = this.edges.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (value > this.edges[middle]) low = middle + 1;
      else high = middle;
    }
    return this.firstCell[low] + (this.split[low] ? Number(BigInt(value) & 3n) : 0);
  }
}

function weighted(values: ArrayLike<Value>, row: number, weights: number[]): Value {
  const at = row * weights.length;
  if (typeof values[at] === 'bigint')
    return weights.reduce((sum, weight, i) => sum + BigInt(weight) * BigInt(values[at + i]), 0n);
  return weights.reduce((sum, weight, i) => sum + weight * Number(values[at + i]), 0);
}

export class Cells {
  /** The last is that of NaN, which is 0. */
  readonly masses: number[];
  private readonly axes: AxisCells[];

  constructor({ axes, options }: Regime) {
    this.axes = axes.map((axis) => new AxisCells(axis, options.dtype === 'int64'));
    this.masses = [...this.axes.reduce((masses, axis) => masses.flatMap((a) => axis.masses.map((b) => a * b)), [1]), 0];
  }

  count(values: ArrayLike<Value>, rows: number): Float64Array {
    const counts = new Float64Array(this.masses.length);
    for (let row = 0; row < rows; row++) {
      let cell = 0;
      for (const axis of this.axes) {
        const own = axis.cellOf(values, row);
        cell = own < 0 || cell < 0 ? -1 : cell * axis.masses.length + own;
      }
      counts[cell < 0 ? counts.length - 1 : cell]++;
    }
    return counts;
  }
}
