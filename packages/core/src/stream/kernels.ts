// Bulk loops in WebAssembly. A kernel makes the variates that are easy and stops in front of any that is not: one
// that crosses the end of the block, lies in a tail, or passes a test too narrowly for the kernel's approximate
// exp and log. The TypeScript sampler draws that one. So a kernel holds nothing that differs between streams.
import * as math from '../math/tables.js';
import { BLOCK_WORDS, type Source } from './source.js';
import { lazyWasm } from './wasm.js';

/** Writes results from slot `done` until `count` or a hard variate, and gives the slot that it reached. */
export type Kernel = (done: number, count: number, a: number, b: number) => number;

interface Layout {
  memory: WebAssembly.Memory;
  CURSOR: WebAssembly.Global;
  WORDS: WebAssembly.Global;
  RESULTS: WebAssembly.Global;
  TABLES: WebAssembly.Global;
}

/** The number of result slots, as in assembly/cursor.ts. */
export const BATCH = 2048;

/** Where assembly/math.ts looks for its tables. */
const MATH_TABLES = 3072;

/** Below this many values, entering WebAssembly costs more than it saves. */
const WORTHWHILE = 48;

export class Kernels<Name extends string> {
  /** A module's constants and parameters, which may fill it up to the tables of log, exp and pow. */
  readonly tables: Float64Array;
  /** The start of `tables`, as integers. */
  readonly parameters: BigInt64Array;
  readonly doubles: Float64Array;
  /** The same slots as `doubles`. */
  readonly integers: BigInt64Array;
  /** The same memory again, in 32-bit slots. */
  readonly indices: Int32Array;
  private readonly cursor: Int32Array;
  private readonly words: Int32Array;
  private block = 0;

  constructor(readonly exports: Layout & Record<Name, Kernel>) {
    const { buffer } = exports.memory;
    this.cursor = new Int32Array(buffer, exports.CURSOR.value, 3);
    this.words = new Int32Array(buffer, exports.WORDS.value, BLOCK_WORDS);
    this.doubles = new Float64Array(buffer, exports.RESULTS.value, BATCH);
    this.integers = new BigInt64Array(buffer, exports.RESULTS.value, BATCH);
    this.tables = new Float64Array(buffer, exports.TABLES.value, 4096);
    const { LOG_INVERSE, LOG_CENTRE, EXP_SCALE, EXP_TAIL, POW_INVERSE, POW_CENTRE, POW_CENTRE_LOW } = math;
    const rows = [LOG_INVERSE, LOG_CENTRE, EXP_SCALE, EXP_TAIL, POW_INVERSE, POW_CENTRE, POW_CENTRE_LOW];
    for (const [i, row] of rows.entries()) this.tables.set(row, MATH_TABLES + 128 * i);
    this.indices = new Int32Array(buffer, exports.RESULTS.value, BATCH);
    this.parameters = new BigInt64Array(buffer, exports.TABLES.value, 3);
  }

  /** Runs a kernel that reads 64 bits at a time. */
  run(kernel: Kernel, source: Source, done: number, count: number, a: number, b: number): number {
    if (source.pos === source.end) source.refill();
    if (this.block !== source.block) {
      this.words.set(source.words);
      this.block = source.block;
    }
    this.cursor[0] = source.pos;
    this.cursor[1] = source.end;
    this.cursor[2] = source.narrow;
    const reached = kernel(done, count, a, b);
    source.pos = this.cursor[0];
    return reached;
  }

  /** Runs a kernel that reads 32 bits at a time, and settles the half-word that it may leave. */
  runOnHalves(kernel: Kernel, source: Source, done: number, count: number, a: number, b: number): number {
    if (source.hasHalf) return done;
    const reached = this.run(kernel, source, done, count, a, b);
    if (source.narrow === 0 && reached > done) {
      source.hasHalf = (source.pos & 1) === 1;
      source.pos += source.pos & 1;
      source.half = source.words[source.pos - 1];
    }
    return reached;
  }

  /**
   * Fills `out` batch by batch. `quick` runs the kernel and `hard` puts one variate in its slot; both are also told
   * where in `out` the batch starts.
   */
  fill<Slots extends { length: number; subarray(start: number, end: number): Slots }>(
    out: { length: number; set(values: Slots, offset: number): void },
    slots: Slots,
    quick: (done: number, count: number, start: number) => number,
    hard: (slot: number, start: number) => void,
  ): void {
    for (let start = 0; start < out.length; start += BATCH) {
      const count = Math.min(BATCH, out.length - start);
      let done = quick(0, count, start);
      while (done < count) {
        hard(done++, start);
        if (done < count) done = quick(done, count, start);
      }
      out.set(count === BATCH ? slots : slots.subarray(0, count), start);
    }
  }

  /** Fills `out` with shift + scale·x, for x from a kernel and its twin `draw`, which alone runs while it has a value `waiting`. */
  fillScaled(
    name: Name,
    source: Source,
    out: Float64Array,
    shift: number,
    scale: number,
    draw: () => number,
    waiting?: () => boolean,
  ): void {
    const kernel = this.exports[name];
    this.fill(
      out,
      this.doubles,
      (done, count) => (waiting?.() ? done : this.run(kernel, source, done, count, shift, scale)),
      (slot) => {
        this.doubles[slot] = shift + scale * draw();
      },
    );
  }
}

/** Gives a module's kernels when they are to be had and worth using for `count` values. */
export function lazyKernels<Name extends string>(
  base64: string,
  prepare?: (tables: Float64Array) => void,
): (count: number) => Kernels<Name> | undefined {
  const load = lazyWasm(base64, (exports: Layout & Record<Name, Kernel>) => {
    const kernels = new Kernels<Name>(exports);
    prepare?.(kernels.tables);
    return kernels;
  });
  return (count) => (count < WORTHWHILE ? undefined : load());
}
