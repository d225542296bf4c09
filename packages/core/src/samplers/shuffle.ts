// The shuffle of Fisher and Yates, as Durstenfeld arranged it (1964): from the last position down to the second, swap
// with a position at or before it. Every step takes a masked draw, even when the swap turns out to be trivial.
import { commonKernels } from '../stream/common-kernels.js';
import { BATCH } from '../stream/kernels.js';
import type { Source } from '../stream/source.js';
import { maskedWord } from './masked.js';

interface Items {
  [index: number]: unknown;
}

/** Shuffles `length` items that lie `stride` apart from `start` on. */
export function shuffle(source: Source, items: Items, length: number, start = 0, stride = 1): void {
  const kernels = commonKernels(length);
  if (!kernels) {
    for (let i = length - 1; i > 0; i--) swap(items, start + i * stride, start + maskedWord(source, i) * stride);
    return;
  }
  // With the partners known in advance, the processor can wait for many far-flung items at once.
  const partners = kernels.doubles;
  for (let top = length - 1; top > 0; top -= BATCH) {
    const count = Math.min(BATCH, top);
    for (let done = 0; done < count; done++) {
      done = kernels.runOnHalves(kernels.exports.descending, source, done, count, top, 0);
      if (done < count) partners[done] = maskedWord(source, top - done);
    }
    for (let i = 0; i < count; i++) swap(items, start + (top - i) * stride, start + (partners[i] | 0) * stride);
  }
}

function swap(items: Items, i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/** Writes 0, 1, 2, … */
export function numbered(out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = i;
  return out;
}
