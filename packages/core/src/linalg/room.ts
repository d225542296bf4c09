// A WebAssembly memory for the matrices of one factorisation, which can be far larger than the shared one.
import { instantiate, memory } from '@samestream/runtime/internal';
import { FACTORS_WASM } from '../wasm.generated.js';
import { type Entry, type Matrix, tabulate } from './matrix.js';

interface Room {
  readonly doubles: Float64Array;
  rotate(first: number, second: number, bytes: number, cos: number, sin: number): void;
  reflectRows(row: number, end: number, stride: number, normalBytes: number, weight: number): void;
  reflectColumns(column: number, end: number, stride: number, normalBytes: number, weight: number): void;
}

/** Below this order, WebAssembly gains nothing. */
const LEAST_ORDER = 12;
/** A room of this many pages of 64 kB is kept for the next call, and a larger one is let go. */
const KEPT_PAGES = 16;

let room: Room | undefined;

/** In doubles, with some padding. An odd number of cache lines keeps a column from crowding the cache. */
export function strideOf(order: number): number {
  return 8 * (((order >> 3) + 1) | 1);
}

function open(pages: number): Room | undefined {
  try {
    const own = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const kernels = instantiate(FACTORS_WASM, { memory: own });
    return kernels && ({ ...kernels, doubles: new Float64Array(own.buffer) } as Room);
  } catch {
    return undefined;
  }
}

/** Gives `work` a maker of up to three matrices, which last until the next call. The first row of the room is spare. */
export function withRoom<T>(order: number, work: (make: (entry: Entry) => Matrix) => T): T {
  const stride = strideOf(order);
  const pages = Math.ceil(((3 * order + 4) * stride) / 8192);
  const kept = room;
  const wanted = order >= LEAST_ORDER && memory().wasm;
  if (wanted) room = pages > KEPT_PAGES ? open(pages) : (kept ?? open(KEPT_PAGES));
  const doubles = wanted && room?.doubles;
  let at = 0;
  const nextRow = (): Float64Array => {
    at += stride;
    return doubles ? doubles.fill(0, at, at + stride).subarray(at, at + order) : new Float64Array(order);
  };
  try {
    return work((entry) => tabulate(order, entry, nextRow));
  } finally {
    if (pages > KEPT_PAGES) room = kept;
  }
}

/** A row that is not in the room has a buffer to itself. */
export function roomOf(row: Float64Array): Room | undefined {
  return row.byteOffset > 0 ? room : undefined;
}
