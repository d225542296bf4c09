// What choice, choices and sample have in common.
import { invalid, isData, type Whole } from '@samestream/runtime/internal';

/** The most picks in one call. A `Set` in V8 holds no more. */
export const MAX_PICKS = 0x1000000;

/** Text is a sequence of code points, as in Python. */
export function readPopulation(method: string, name: string, value: unknown): ArrayLike<unknown> {
  if (isData(value)) return value;
  if (typeof value === 'string') return /[\ud800-\udbff]/.test(value) ? Array.from(value) : value;
  const order = value instanceof Set || value instanceof Map ? " (Python's sets have another order: sort it)" : '';
  throw invalid('ERR_INVALID_TYPE', method, name, `be an array, a typed array or a string${order}`, value);
}

export function emptyPopulation(method: string, name: string, value: unknown): Error {
  return invalid('ERR_OUT_OF_RANGE', method, name, 'not be empty', value);
}

/** Weights or counts, whose items are not checked yet. */
export function readOneForEach(method: string, name: string, value: unknown, length: Whole): ArrayLike<unknown> {
  if (!isData(value)) throw invalid('ERR_INVALID_TYPE', method, name, 'be an array or a typed array', value);
  if (value.length === Number(length)) return value;
  throw invalid('ERR_SHAPE', method, `the length of ${name}`, `be that of the population, ${length}`, value.length);
}

/** The first index whose running total is above the target, or else the last. The probes are those of `bisect`. */
export function findShare(totalAt: (index: number) => Whole, length: number, target: Whole): number {
  let low = 0;
  let high = length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (target < totalAt(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function listOf<T>(count: number, pick: (index: number) => T): T[] {
  const picks = new Array<T>(count);
  for (let i = 0; i < count; i++) picks[i] = pick(i);
  return picks;
}
