// The shuffle of Fisher and Yates, as Durstenfeld arranged it (1964): from the last position down to the second, swap
// with a position at or before it. Every step takes a masked draw, even when the swap turns out to be trivial.

import {
  BLOCK,
  type Data,
  type Kernel,
  lazyModule,
  memory,
  once,
  runKernelOnHalves,
  type Source,
} from '@samestream/runtime/internal';
import { maskedWord } from '../integers/masked.js';
import { PARTNERS_WASM } from '../wasm.generated.js';
import { type Cells, cellsOf } from './cells.js';
import { withScratch } from './scratch.js';

/** Below this many draws, entering WebAssembly costs more than it saves. */
const WORTHWHILE = 12;

const kernels = /* @__PURE__ */ lazyModule<{ partners: Kernel }>(PARTNERS_WASM);
const sharedSlots = /* @__PURE__ */ once(() => new Int32Array(memory().buffer, memory().columns[0].byteOffset, BLOCK));
const ownSlots = /* @__PURE__ */ once(() => new Int32Array(BLOCK));

/**
 * The partners of positions top, top − 1 and so on: a block of them, or all down to position 1. They last until the
 * next bulk call. Drawing them first lets the processor wait for many far-flung items at once.
 */
function drawPartners(source: Source, top: number): Int32Array {
  const count = Math.min(BLOCK, top);
  const kernel = count < WORTHWHILE ? undefined : kernels()?.partners;
  const partners = kernel ? sharedSlots() : ownSlots();
  for (let done = 0; done < count; done++) {
    if (kernel) done = runKernelOnHalves(kernel, source, done, count, top);
    if (done < count) partners[done] = maskedWord(source, top - done);
  }
  return partners;
}

/** Shuffles each lane of `length` items that lie `stride` apart. A plain array must not be the user's. */
export function shuffleLanes(source: Source, data: Data, length = data.length, stride = 1): void {
  const size = data.length;
  if (size === 0) return;
  const cells = Array.isArray(data) ? undefined : cellsOf(data);
  const paired = cells !== undefined && cells.length > size;
  const short = cells !== undefined && !paired && length <= WORTHWHILE;
  for (let base = 0; base < size; base += length * stride) {
    for (let start = base; start < base + stride; start++) {
      if (short) {
        shuffleShort(source, cells, start, length, stride);
        continue;
      }
      for (let top = length - 1; top > 0; top -= BLOCK) {
        const partners = drawPartners(source, top);
        const count = Math.min(BLOCK, top);
        if (!cells) swapItems(data as unknown[], partners, top, count, start, stride);
        else if (!paired) swapCells(cells, partners, top, count, start, stride);
        else for (let half = 0; half < 2; half++) swapCells(cells, partners, top, count, 2 * start + half, 2 * stride);
      }
    }
  }
}

/** Any access to the user's array may run the user's code, so all is drawn before the first. */
export function shuffleList(source: Source, items: unknown[], length: number): void {
  withScratch('shuffle', Int32Array, length, (all) => {
    for (let top = length - 1; top > 0; top -= BLOCK) {
      const partners = drawPartners(source, top);
      for (let i = 0, count = Math.min(BLOCK, top), at = length - 1 - top; i < count; i++) all[at + i] = partners[i];
    }
    swapItems(items, all, length - 1, length - 1, 0, 1);
  });
}

/** Writes 0, 1, 2, … shuffled. They are shuffled as 32-bit integers in the first half of `out`, to spare the cache. */
export function fillOrder(source: Source, out: Float64Array): void {
  if (out.length <= 8) {
    for (let i = 0; i < out.length; i++) out[i] = i;
    shuffleLanes(source, out);
    return;
  }
  const order = new Int32Array(out.buffer, out.byteOffset, out.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  for (let top = order.length - 1; top > 0; top -= BLOCK) {
    const partners = drawPartners(source, top);
    // An item that is settled moves to its final slot, which lies beyond all that are not.
    for (let i = 0, count = Math.min(BLOCK, top); i < count; i++) {
      const item = order[partners[i]];
      order[partners[i]] = order[top - i];
      out[top - i] = item;
    }
  }
  out[0] = order[0];
}

function shuffleShort(source: Source, cells: Cells, start: number, length: number, stride: number): void {
  for (let i = length - 1; i > 0; i--) {
    const other = start + maskedWord(source, i) * stride;
    const cell = cells[other];
    cells[other] = cells[start + i * stride];
    cells[start + i * stride] = cell;
  }
}

function swapCells(
  cells: Cells,
  partners: Int32Array,
  top: number,
  count: number,
  start: number,
  stride: number,
): void {
  for (let i = 0, at = start + top * stride; i < count; i++, at -= stride) {
    const other = start + partners[i] * stride;
    const cell = cells[at];
    cells[at] = cells[other];
    cells[other] = cell;
  }
}

/** If the array refuses a write, it keeps all of its items. */
function swapItems(
  items: unknown[],
  partners: Int32Array,
  top: number,
  count: number,
  start: number,
  stride: number,
): void {
  for (let i = 0; i < count; i++) {
    const at = start + (top - i) * stride;
    const other = start + partners[i] * stride;
    const item = items[at];
    items[at] = items[other];
    try {
      items[other] = item;
    } catch (error) {
      items[at] = item;
      throw error;
    }
  }
}
