import type { TypedArray } from '@samestream/runtime/internal';

/** A loop that meets more than four kinds of array slows down tenfold, so elements are moved as one of these. */
export type Cells = Float64Array | Int32Array | Uint16Array | Uint8Array;

/** Up to so many elements, a second view of a new array costs more than it saves. */
export const FEW = 16;

/** The same memory. A bigint is two cells, and any other element is one. */
export function cellsOf(data: TypedArray): Cells {
  const bytes = data.BYTES_PER_ELEMENT;
  const Kind =
    data instanceof Float64Array ? Float64Array : bytes > 2 ? Int32Array : bytes > 1 ? Uint16Array : Uint8Array;
  if (data instanceof Kind) return data;
  return new Kind(data.buffer as ArrayBuffer, data.byteOffset, data.byteLength / Kind.BYTES_PER_ELEMENT);
}
