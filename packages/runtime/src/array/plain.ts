// Plain arrays. They lie in the engine's heap, and running out of that ends the process, so they have a lower limit.
import { failure, show } from '../errors.js';
import { type Data, typeName } from './data.js';
import { countOf, type Shape } from './shape.js';

/** In slots of 8 bytes. V8's longest array has a few less than 2^27. */
const MAX_SLOTS = 134_000_000;
const ARRAY_SLOTS = 7;
const BIGINT_SLOTS = 4;
/** Past 2^25 elements, V8's `new Array` gives a hash table of several times the size. */
const PIECE = 0x100000;

/** Refuses a shape that is too large for nested plain arrays of the elements of `data`. */
export function checkPlain(method: string, shape: Shape, data?: Data): void {
  let [count, slots] = [1, 0];
  for (let axis = 0; axis < shape.length; axis++) {
    count *= shape[axis];
    slots += count * (axis < shape.length - 1 ? ARRAY_SLOTS : typeName(data)?.startsWith('Big') ? BIGINT_SLOTS : 1);
  }
  if (slots <= MAX_SLOTS) return;
  const rule = `at most ${MAX_SLOTS} elements, counting ${ARRAY_SLOTS} for an inner array and ${BIGINT_SLOTS} for a bigint`;
  throw failure('ERR_TOO_LARGE', method, `plain arrays hold ${rule}, got shape ${show(shape)}; use a typed array`);
}

/** An array to be filled, of a length that has been checked. */
export function emptyArray(length: number): unknown[] {
  if (length <= PIECE) return new Array(length);
  return new Array(length % PIECE).concat(...new Array(Math.floor(length / PIECE)).fill(new Array(PIECE)));
}

/** Flat data as arrays within arrays, for a shape that has been checked. */
export function nest(data: Data, shape: Shape, axis = 0, start = 0): unknown[] {
  const items = emptyArray(shape[axis]);
  if (axis === shape.length - 1) for (let i = 0; i < items.length; i++) items[i] = data[start + i];
  else {
    const stride = countOf(shape, axis + 1);
    for (let i = 0; i < items.length; i++) items[i] = nest(data, shape, axis + 1, start + i * stride);
  }
  return items;
}
