import { failure, invalid, show } from '../errors.js';
import { isData } from './data.js';

/** The length along each axis, outermost first. */
export type Shape = readonly number[];

export const MAX_DIMENSIONS = 32;
export const MAX_ELEMENTS = 0x7fffffff;

/** A length or a count: a whole number or a bigint from 0 to `max`. */
export function readCount(method: string, name: string, value: unknown, max = MAX_ELEMENTS): number {
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw invalid('ERR_INVALID_TYPE', method, name, 'be a whole number', value);
  }
  if (value > max) throw invalid('ERR_TOO_LARGE', method, name, `be at most ${max}`, value);
  if (value < 0 || !Number.isInteger(Number(value))) {
    throw invalid('ERR_OUT_OF_RANGE', method, name, 'be a non-negative whole number', value);
  }
  return Number(value) + 0;
}

/** A shape from one length or an array of them. */
export function readShape(method: string, name: string, value: unknown): Shape {
  if (!isData(value)) return [readCount(method, name, value)];
  checkDimensions(method, value.length);
  const shape: number[] = [];
  for (let axis = 0; axis < value.length; axis++) shape.push(readCount(method, name, value[axis]));
  return shape;
}

function checkDimensions(method: string, count: number): void {
  if (count > MAX_DIMENSIONS) {
    throw invalid('ERR_TOO_LARGE', method, 'the number of dimensions', `be at most ${MAX_DIMENSIONS}`, count);
  }
}

/** The product of the lengths from `axis` on. */
export function countOf(shape: Shape, axis = 0): number {
  let count = 1;
  for (let i = axis; i < shape.length; i++) count *= shape[i];
  return count;
}

/** The number of elements, for a shape that an array may have. */
export function checkedCount(method: string, shape: Shape): number {
  checkDimensions(method, shape.length);
  const count = countOf(shape);
  if (count <= MAX_ELEMENTS) return count;
  throw invalid('ERR_TOO_LARGE', method, 'size', `give at most ${MAX_ELEMENTS} elements`, shape);
}

export function sameShape(a: Shape, b: Shape): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}

export function readAxis(method: string, axis: unknown, dimensions: number): number {
  if (typeof axis !== 'number') throw invalid('ERR_INVALID_TYPE', method, 'axis', 'be a whole number', axis);
  if (Number.isInteger(axis) && axis >= -dimensions && axis < dimensions) return (axis + dimensions) % dimensions;
  throw invalid('ERR_OUT_OF_RANGE', method, 'axis', `be a whole number from ${-dimensions} to ${dimensions - 1}`, axis);
}

/** The shape that parameters broadcast to. Given a `size`, that is the result, and they must fit it. */
export function broadcast(method: string, names: readonly string[], shapes: readonly Shape[], size?: Shape): Shape {
  const all = size ? [...shapes, size] : shapes;
  const dimensions = Math.max(0, ...all.map((shape) => shape.length));
  const result = new Array<number>(dimensions).fill(1);
  let fits = true;
  for (const shape of all) {
    shape.forEach((length, i) => {
      const axis = dimensions - shape.length + i;
      if (result[axis] === 1) result[axis] = length;
      else if (length !== 1 && length !== result[axis]) fits = false;
    });
  }
  if (fits && (!size || sameShape(result, size))) return result;
  const listed = shapes.map((shape, i) => `${names[i]} ${show(shape)}`).join(', ');
  throw failure(
    'ERR_SHAPE',
    method,
    `shapes must broadcast ${size ? `to size ${show(size)}` : 'together'}, got ${listed}`,
  );
}

/** Walks a shape in row-major order, giving the flat index into an operand that is broadcast to it. */
export class Walker {
  private offset = 0;
  /** Innermost axis first. Axes that the operand crosses in one stride are merged. */
  private readonly lengths: number[] = [];
  private readonly strides: number[] = [];
  private readonly counters: number[];
  private readonly step: number;
  private left: number;

  constructor(operand: Shape, target: Shape) {
    const { lengths, strides } = this;
    let span = 1;
    for (let back = 1; back <= target.length; back++) {
      const length = target[target.length - back];
      const own = operand.at(-back) ?? 1;
      const stride = own === 1 ? 0 : span;
      span *= own;
      const last = lengths.length - 1;
      if (last >= 0 && stride === strides[last] * lengths[last]) lengths[last] *= length;
      else if (length !== 1) {
        lengths.push(length);
        strides.push(stride);
      }
    }
    this.counters = lengths.map(() => 0);
    this.step = strides[0] ?? 0;
    this.left = lengths[0] ?? MAX_ELEMENTS;
  }

  next(): number {
    const at = this.offset;
    this.offset += this.step;
    if (--this.left === 0) this.carry();
    return at;
  }

  private carry(): void {
    const { lengths, strides, counters } = this;
    this.left = lengths[0];
    for (let axis = 1; axis < lengths.length; axis++) {
      this.offset += strides[axis] - strides[axis - 1] * lengths[axis - 1];
      if (++counters[axis] < lengths[axis]) return;
      counters[axis] = 0;
    }
  }
}
