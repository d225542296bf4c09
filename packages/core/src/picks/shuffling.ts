// Runs calls that reorder an array along an axis.

import type { Source } from '@samestream/runtime/internal';
import {
  allocate,
  allocateLike,
  countOf,
  invalid,
  isNdArray,
  readCall,
  readCount,
  readIntegerDtype,
  readOptions,
  typeName,
  writeTensor,
} from '@samestream/runtime/internal';
import { attempt } from '../call/attempt.js';
import type { CommonTable } from '../samplers/table.js';
import { type Items, inFormOf, readItems, take } from './items.js';
import { fillOrder, shuffle } from './shuffle.js';

/** 0 to length − 1 in random order. */
export function randomOrder(method: string, source: Source, length: number): Float64Array {
  const order = allocate(method, Float64Array, [length]);
  fillOrder(source, order);
  return order;
}

/** Refuses arrays that cannot be written, before anything has changed. */
export function checkWritable(method: string, name: string, value: unknown, depth: number): void {
  const data = isNdArray(value) ? value.data : value;
  if (typeName(data) !== undefined) return;
  const items = data as unknown[];
  if (items.length > 1 && Object.isFrozen(items))
    throw invalid('ERR_INVALID_TYPE', method, name, 'not be frozen', value);
  if (depth > 1 && data === value) for (const row of items) checkWritable(method, name, row, depth - 1);
}

function reordered(method: string, source: Source, items: Items): Items['data'] {
  const out = allocateLike(method, items.data, items.shape);
  return take(items, randomOrder(method, source, items.shape[items.axis]), out);
}

/** `allowed` is ['axis'] where the API has that option. */
export function shuffleInPlace(args: unknown[], table: CommonTable, source: Source, allowed: string[]): void {
  const call = readCall('shuffle', args, 1, allowed);
  const [target] = call.values;
  const items = readItems(call.method, 'x', target, call.options.axis);
  const length = items.shape[items.axis];
  checkWritable(call.method, 'x', target, items.shape.length);
  attempt(source, call, () => {
    if (items.shape.length === 1) shuffle(source, items.data, length);
    else if (countOf(items.shape) === 0) randomOrder(call.method, source, table.emptyRowsToShuffle(length));
    else writeTensor(target, { data: reordered(call.method, source, items), shape: items.shape });
  });
}

export function permutation(args: unknown[], source: Source, allowed: string[]): unknown {
  const call = readCall('permutation', args, 1, [...allowed, 'dtype']);
  const { method, options } = call;
  const [x] = call.values;
  if (typeof x === 'number' || typeof x === 'bigint') {
    const big = readIntegerDtype(call) === 'int64';
    const order = randomOrder(method, source, readCount(method, 'x', x));
    return big ? BigInt64Array.from(order, BigInt) : order;
  }
  readOptions(method, options, allowed);
  const items = readItems(method, 'x', x, options.axis);
  return inFormOf(items, reordered(method, source, items), items.shape);
}
