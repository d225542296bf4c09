// The scratch memory of bulk calls: a WebAssembly memory where that is allowed, and otherwise a plain buffer.
// Nothing in it outlasts a call but tables and the block of words. No code of the user's may run while a column is live.
import { invalid } from '../errors.js';
import { BLOCK, BLOCK_WORDS, COLUMN_BYTES, COLUMN_COUNT, COLUMNS, CURSOR, PAGES, WORDS } from './layout.js';

export class Memory {
  readonly buffer: ArrayBuffer;
  readonly cursor: Int32Array;
  readonly words: Int32Array;
  /** All of it, as doubles. */
  readonly cells: Float64Array;
  /** The source whose block was last put in `words`. */
  tenant: { readonly words: Int32Array; vacate(): void } | undefined = undefined;
  /** A kernel knows a column by its `byteOffset`. */
  readonly columns: readonly Float64Array[];

  constructor(readonly wasm?: { readonly buffer: ArrayBuffer }) {
    this.buffer = wasm?.buffer ?? new ArrayBuffer(PAGES << 16);
    this.cursor = new Int32Array(this.buffer, CURSOR, 3);
    this.words = new Int32Array(this.buffer, WORDS, BLOCK_WORDS);
    this.cells = new Float64Array(this.buffer);
    this.columns = Array.from(
      { length: COLUMN_COUNT },
      (_, i) => new Float64Array(this.buffer, COLUMNS + i * COLUMN_BYTES, BLOCK),
    );
  }
}

let enabled = true;
let preferred: Memory | undefined;
let plain: Memory | undefined;

/**
 * Switches WebAssembly off or back on. The numbers are the same either way. Called before the first draw,
 * `useWasm(false)` keeps the library from touching WebAssembly at all, which a content security policy would report.
 *
 * @param on - Whether to use WebAssembly where it works. It is on at first.
 */
export function useWasm(on: boolean): void {
  if (typeof on !== 'boolean') throw invalid('ERR_INVALID_TYPE', 'useWasm', 'on', 'be true or false', on);
  enabled = on;
}

function withWasm(): Memory {
  try {
    return new Memory(new WebAssembly.Memory({ initial: PAGES, maximum: PAGES }));
  } catch {
    return new Memory();
  }
}

export function memory(): Memory {
  if (enabled) {
    preferred ??= withWasm();
    return preferred;
  }
  plain ??= new Memory();
  return plain;
}
