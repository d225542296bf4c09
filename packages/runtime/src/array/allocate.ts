import { invalid } from '../errors.js';
import { type Data, kindOf } from './data.js';
import { checkPlain, emptyArray } from './plain.js';
import { checkedCount, type Shape } from './shape.js';

/** Storage for a result, or a clear refusal before anything is drawn. */
export function allocate<T>(method: string, Kind: new (length: number) => T, shape: Shape): T {
  const count = checkedCount(method, shape);
  try {
    return new Kind(count);
  } catch {
    throw invalid('ERR_TOO_LARGE', method, 'size', 'fit in the memory that this engine allows', shape);
  }
}

/** Flat storage of the same kind as `data`. */
export function allocateLike(method: string, data: Data, shape: Shape): Data {
  if (!Array.isArray(data)) return allocate(method, kindOf(data), shape);
  const count = checkedCount(method, shape);
  checkPlain(method, [count]);
  return emptyArray(count);
}
