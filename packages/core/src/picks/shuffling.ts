// Runs calls that reorder an array along an axis.
import {
  allocate,
  allocateLike,
  type Data,
  invalid,
  isData,
  isNdArray,
  MAX_ELEMENTS,
  readCall,
  readCount,
  readIntegerDtype,
  readOptions,
  type Source,
  withoutSubclass,
  writeTensor,
} from '@samestream/runtime/internal';
import { attempt } from '../call/attempt.js';
import { fillAsNumbers } from '../integers/counts.js';
import { FEW } from './cells.js';
import { allocateInFormOf, copyInto, type Items, inFormOf, readItems, take, takeSlices } from './items.js';
import { withScratch } from './scratch.js';
import { fillOrder, shuffleLanes, shuffleList } from './shuffle.js';

/** The part of a stream that `shuffle` uses. */
export interface ShuffleParts {
  /** How many rows a shuffle permutes in an NdArray that has so many and no elements. */
  emptyRowsToShuffle(rows: number): number;
}

/** Refuses arrays that cannot be written, before anything has changed. */
export function checkWritable(method: string, name: string, value: unknown, depth: number): void {
  const items = isNdArray(value) ? value.data : value;
  if (!Array.isArray(items)) return;
  if (items.length > 1 && Object.isFrozen(items))
    throw invalid('ERR_INVALID_TYPE', method, name, 'not be frozen', value);
  if (depth > 1 && items === value) for (const row of items) checkWritable(method, name, row, depth - 1);
}

/** Writes the slices to `out` in random order along their axis, which counts as `length` long. */
function reorder(method: string, source: Source, items: Items, out: Data, length: number, copy = takeSlices): void {
  withScratch(method, Float64Array, length, (order) => {
    fillOrder(source, order);
    copy(items, order, out);
  });
}

/** `allowed` is ['axis'] where the API has that option. */
export function shuffleInPlace(args: unknown[], table: ShuffleParts, source: Source, allowed: string[]): void {
  const x = args[0];
  // Nothing can go wrong with a lone typed array, and reading the call would take longer than a short shuffle.
  if (args.length === 1 && isData(x) && !Array.isArray(x) && x.length <= MAX_ELEMENTS) {
    shuffleLanes(source, withoutSubclass(x));
    return;
  }
  const call = readCall('shuffle', args, ['x'], allowed);
  const { method, options } = call;
  const items = readItems(method, 'x', x, options.axis);
  const { data, shape } = items;
  const length = shape[items.axis];
  checkWritable(method, 'x', x, shape.length);
  attempt(source, call, () => {
    if (shape.length > 1) {
      const out = allocateLike(method, data, shape);
      reorder(method, source, items, out, out.length > 0 ? length : table.emptyRowsToShuffle(length));
      if (out.length > 0) writeTensor(x, { data: out, shape });
    } else if (Array.isArray(data)) shuffleList(source, data, length);
    else shuffleLanes(source, data);
  });
}

export function permutation(args: unknown[], source: Source, allowed: string[]): unknown {
  const call = readCall('permutation', args, ['x'], [...allowed, 'dtype']);
  const { method, options } = call;
  const x = call.values[0];
  if (typeof x === 'number' || typeof x === 'bigint') {
    const Kind = readIntegerDtype(call) === 'int64' ? BigInt64Array : Float64Array;
    const order = allocate<Float64Array | BigInt64Array>(method, Kind, [readCount(method, 'x', x)]);
    fillAsNumbers(order, (numbers) => fillOrder(source, numbers));
    return order;
  }
  readOptions(method, options, allowed);
  const items = readItems(method, 'x', x, options.axis);
  const out = allocateInFormOf(method, items, items.shape);
  const length = items.shape[items.axis];
  attempt(source, call, () => {
    if (items.shape.length === 1 && (length > FEW || Array.isArray(out)))
      shuffleLanes(source, copyInto(out, items.data));
    else reorder(method, source, items, out, length, take);
  });
  return inFormOf(items, out, items.shape);
}
