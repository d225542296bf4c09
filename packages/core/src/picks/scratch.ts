// Working arrays that belong to one call. Unlike the shared columns, they stay safe while the user's code runs, as it
// does on each access to a Proxy: a call from that code finds the buffer taken, and makes another.
import { allocate } from '@samestream/runtime/internal';

/** Fresh memory costs more than most picks do, so up to two buffers of at most this size are kept. */
const MAX_KEPT_BYTES = 0x400000;
const kept: ArrayBuffer[] = [];

interface Kind<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** Lends `work` an array with any contents. */
export function withScratch<T, Result>(
  method: string,
  Kind: Kind<T>,
  length: number,
  work: (array: T) => Result,
): Result {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (bytes <= 64 || bytes > MAX_KEPT_BYTES) return work(allocate(method, Kind, [length]));
  let buffer = kept.pop();
  if (buffer === undefined || buffer.byteLength < bytes) buffer = new ArrayBuffer(bytes);
  const result = work(new Kind(buffer, 0, length));
  if (kept.length < 2) kept.push(buffer);
  return result;
}
