import { invalid } from '../errors.js';
import { type Data, kindOf } from './data.js';
import { checkPlain, emptyArray } from './plain.js';
import { checkedCount, type Shape } from './shape.js';

/** How many more elements may be allocated before the program is taken to draw large arrays again and again. */
let patience = 2e6;

/**
 * glibc gives freed arrays back to the system, and each new one then pays a page fault for every 4 kB, which can cost
 * more than its values. Once it has freed one block of nearly 32 MB, it keeps up to twice that for reuse (mallopt(3),
 * "dynamic mmap threshold"). This block is never written, so it takes no memory.
 */
function keepPages(count: number): void {
  if (patience < 0 || count > 4e6) return;
  patience -= count;
  // Together they are enough for V8 to collect them at once.
  if (patience < 0) for (const bytes of [0x1ff0000, 0x10000]) new ArrayBuffer(bytes);
}

/** Node, Bun and Deno can give memory without clearing it, which spares a tenth of the time of the cheapest laws. */
function uncleared(bytes: number): ArrayBuffer | false {
  const host = globalThis as { Buffer?: { allocUnsafeSlow?(bytes: number): Uint8Array } };
  // Larger arrays get fresh pages, which need no clearing.
  const buffer = bytes > 0xffff && bytes < 0x2000000 && host.Buffer?.allocUnsafeSlow?.(bytes).buffer;
  // Under Jest it would belong to another realm.
  return buffer instanceof ArrayBuffer && buffer.byteLength === bytes && buffer;
}

/**
 * Storage for a result, or a clear refusal before anything is drawn.
 *
 * @param width - The bytes of an element. Give it only if every element will be written: they need not start as zeros.
 */
export function allocate<T>(method: string, Kind: new (length: number) => T, shape: Shape, width = 0): T {
  const count = checkedCount(method, shape);
  try {
    keepPages(count);
    return new Kind((uncleared(count * width) || count) as number);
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
