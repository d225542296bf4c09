// The shuffle of Fisher and Yates, as Durstenfeld arranged it (1964): from the last position down to the second, swap
// with a position at or before it. Every step takes a masked draw, even when the swap turns out to be trivial.

import type { Source } from '@samestream/runtime/internal';
import { maskedWord } from '../integers/masked.js';
import { commonKernels } from '../stream/common-kernels.js';
import { BATCH } from '../stream/kernels.js';

interface Items {
  [index: number]: unknown;
}

/** Draws the partners in batches, so that the processor can wait for many far-flung items at once. */
function inBatches(
  source: Source,
  length: number,
  swapAll: (partners: Int32Array, top: number, count: number) => void,
): void {
  const kernels = commonKernels(length);
  const partners = kernels?.indices ?? new Int32Array(Math.min(BATCH, length));
  for (let top = length - 1; top > 0; top -= BATCH) {
    const count = Math.min(BATCH, top);
    for (let done = 0; done < count; done++) {
      if (kernels) done = kernels.runOnHalves(kernels.exports.descending, source, done, count, top, 0);
      if (done < count) partners[done] = maskedWord(source, top - done);
    }
    swapAll(partners, top, count);
  }
}

/** Shuffles `length` items that lie `stride` apart from `start` on. */
export function shuffle(source: Source, items: Items, length: number, start = 0, stride = 1): void {
  if (length < 64) {
    for (let i = length - 1; i > 0; i--) swap(items, start + i * stride, start + maskedWord(source, i) * stride);
    return;
  }
  inBatches(source, length, (partners, top, count) => {
    for (let i = 0; i < count; i++) swap(items, start + (top - i) * stride, start + partners[i] * stride);
  });
}

/** Writes 0, 1, 2, … shuffled. They are shuffled as 32-bit integers in the first half of `out`, to spare the cache. */
export function fillOrder(source: Source, out: Float64Array): void {
  const order = new Int32Array(out.buffer, out.byteOffset, out.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  inBatches(source, order.length, (partners, top, count) => {
    // An item that is settled moves to its final slot, which lies beyond all that are not.
    for (let i = 0; i < count; i++) {
      const item = order[partners[i]];
      order[partners[i]] = order[top - i];
      out[top - i] = item;
    }
  });
  if (out.length > 0) out[0] = order[0];
}

function swap(items: Items, i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}
