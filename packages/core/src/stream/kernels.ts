// Bulk loops that write their results to the first column of the shared memory.
import {
  EXP_SCALE,
  EXP_TAIL,
  LOG_CENTRE,
  LOG_INVERSE,
  POW_CENTRE,
  POW_CENTRE_LOW,
  POW_INVERSE,
} from '@samestream/math/internal';
import {
  BLOCK,
  type Kernel,
  lazyModule,
  memory,
  runKernel,
  runKernelOnHalves,
  type Source,
  TABLES,
} from '@samestream/runtime/internal';

export const BATCH = BLOCK;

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
  readonly run = runKernel;
  readonly runOnHalves = runKernelOnHalves;

  constructor(readonly exports: Record<Name, Kernel>) {
    const { buffer, columns } = memory();
    this.doubles = columns[0];
    this.integers = new BigInt64Array(buffer, this.doubles.byteOffset, BATCH);
    this.indices = new Int32Array(buffer, this.doubles.byteOffset, BATCH);
    this.parameters = new BigInt64Array(buffer, columns[1].byteOffset, 3);
    this.tables = new Float64Array(buffer, TABLES, 4096);
    const rows = [LOG_INVERSE, LOG_CENTRE, EXP_SCALE, EXP_TAIL, POW_INVERSE, POW_CENTRE, POW_CENTRE_LOW];
    for (const [i, row] of rows.entries()) this.tables.set(row, MATH_TABLES + 128 * i);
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
  hex: string,
  prepare?: (tables: Float64Array) => void,
): (count: number) => Kernels<Name> | undefined {
  const load = lazyModule<Record<Name, Kernel>>(hex);
  let kernels: Kernels<Name> | undefined;
  return (count) => {
    const exports = count < WORTHWHILE ? undefined : load();
    if (exports && !kernels) {
      kernels = new Kernels<Name>(exports);
      prepare?.(kernels.tables);
    }
    return exports && kernels;
  };
}
