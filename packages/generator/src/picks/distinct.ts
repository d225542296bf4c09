// Samples without replacement or weights. A large share of a large population comes from a partial shuffle; any other
// sample from Floyd's method (Bentley and Floyd, "A sample of brilliance", 1987), shuffled afterwards if asked.
// Unlike `shuffle`, both use the stream's bounded integers rather than masks.

import {
  type Bounded,
  BoundedDraws,
  type Distinct,
  fillAsNumbers,
  MAX_VARYING,
  putCount,
  upTo,
  withScratch,
} from '@samestream/core/internal';
import {
  add,
  BLOCK,
  type Kernel,
  lazyModule,
  MAX_ELEMENTS,
  memory,
  once,
  Refusal,
  runKernelOnHalves,
  type Source,
  subtract,
  type Whole,
} from '@samestream/runtime/internal';
import { FLOYD_WASM } from '../wasm.generated.js';

const floydKernels = /* @__PURE__ */ lazyModule<{ floyd: Kernel }>(FLOYD_WASM);
const ownBlock = /* @__PURE__ */ once(() => new Float64Array(BLOCK));

/** The most entries that V8 allows a Set. */
const MAX_SET = 0x1000000;
/** Within these, the kernel's search is short and it seldom meets a word that might be rejected. */
const KERNEL_SIZE = 32;
const KERNEL_POPULATION = 0x1000000;

/** The samples of one call. */
class Samples {
  constructor(
    private readonly bounded: Bounded,
    private readonly source: Source,
    private readonly size: number,
    private readonly shuffled: boolean,
  ) {}

  byPartialShuffle(out: Float64Array, population: number): void {
    const { size } = this;
    withScratch('choice', Int32Array, population, (all) => {
      for (let start = 0; start < out.length; start += size) {
        for (let i = 0; i < population; i++) all[i] = i;
        this.shuffleTail(all, 0, population);
        out.set(all.subarray(population - size), start);
      }
    });
  }

  byFloyd(out: Float64Array, population: number): void {
    const { size, source } = this;
    const suits = this.shuffled && size <= KERNEL_SIZE && size < population && population <= KERNEL_POPULATION;
    const kernel = suits && out.length >= 48 ? floydKernels()?.floyd : undefined;
    const slots = (-1 >>> Math.max(1, Math.clz32(size) - (size < 1024 ? 2 : 1))) + 1;
    withScratch('choice', Int32Array, slots, (table) => {
      table.fill(-1);
      for (let start = 0; start < out.length; start += size) {
        if (kernel) {
          const done = runKernelOnHalves(kernel, source, 0, Math.min(BLOCK, out.length - start), size, population);
          out.set(memory().columns[0].subarray(0, done), start);
          start += done;
          if (start === out.length) return;
        }
        this.floyd(out, start, population - size, table);
        if (this.shuffled) this.shuffleTail(out, start, size);
      }
    });
  }

  /** {@link byFloyd} for a population that only a bigint holds. */
  byWideFloyd(out: Float64Array | BigInt64Array, population: Whole): void {
    const { size } = this;
    if (size > MAX_SET) throw new Refusal('ERR_TOO_LARGE', `a sample of 2^53 items or more has at most ${MAX_SET}`);
    const first = subtract(population, size);
    for (let start = 0; start < out.length; start += size) {
      const taken = new Set<bigint>();
      for (let i = 0; i < size; i++) {
        const limit = add(first, i);
        const drawn = BigInt(upTo(this.bounded, this.source, limit));
        const item = taken.has(drawn) ? BigInt(limit) : drawn;
        taken.add(item);
        putCount(out, start + i, item);
      }
      if (this.shuffled) this.shuffleTail(out, start, size);
    }
  }

  /** Each step draws up to a limit that grows by one, and takes the limit itself if the draw is already taken. */
  private floyd(out: Float64Array, start: number, first: number, table: Int32Array): void {
    for (let done = 0; done < this.size; done += BLOCK) {
      const count = Math.min(BLOCK, this.size - done);
      const drawn = this.drawUpTo(first + done, 1, count);
      for (let i = 0; i < count; i++) {
        const at = start + done + i;
        if (!claim(table, out, start, at, drawn[i])) claim(table, out, start, at, first + done + i);
      }
    }
  }

  /** Shuffles the items from `start` on, but only as far as is needed to settle the last `size` of `length`. */
  private shuffleTail(items: Int32Array | Float64Array | BigInt64Array, start: number, length: number): void {
    const lowest = Math.max(0, length - this.size - 1);
    for (let top = length - 1; top > lowest; top -= BLOCK) {
      const count = Math.min(BLOCK, top - lowest);
      const partners = this.drawUpTo(top, -1, count);
      for (let i = 0; i < count; i++) {
        const other = start + (partners[i] | 0);
        const item = items[other];
        items[other] = items[start + top - i];
        items[start + top - i] = item;
      }
    }
  }

  /** At most a block of draws, up to limits that move by `step`. They last until the next call. */
  private drawUpTo(first: number, step: number, count: number): Float64Array {
    const { bounded, source } = this;
    const drawn = ownBlock();
    const load = (lows: Float64Array, highs: Float64Array): void => {
      lows.fill(0, 0, count);
      for (let i = 0; i < count; i++) highs[i] = first + step * i;
    };
    const many = count >= 64 && first + count < MAX_VARYING;
    if (many && new BoundedDraws(bounded, source, 64, false).fillEach(drawn.subarray(0, count), load, 0)) return drawn;
    for (let i = 0; i < count; i++) drawn[i] = upTo(bounded, source, first + step * i) as number;
    return drawn;
  }
}

/**
 * Puts an item at `out[at]`, unless the sample that begins at `start` has it already. `table` is an open-addressed
 * set of indices into `out`, in which those of earlier samples count as empty.
 */
function claim(table: Int32Array, out: Float64Array, start: number, at: number, item: number): boolean {
  const mask = table.length - 1;
  let slot = Math.imul(item, 0x9e3779b1) >>> Math.clz32(mask);
  for (; table[slot] >= start; slot = (slot + 1) & mask) if (out[table[slot]] === item) return false;
  table[slot] = at;
  out[at] = item;
  return true;
}

export function distinct({ bounded }: { bounded: Bounded }): Distinct {
  return (source, out, size, population, shuffled) => {
    const samples = new Samples(bounded, source, size, shuffled);
    if (population > 10000 && size > Number(population) / (shuffled ? 50 : 20)) {
      if (population > MAX_ELEMENTS) {
        throw new Refusal('ERR_TOO_LARGE', `a sample of this share needs a population of at most ${MAX_ELEMENTS}`);
      }
      fillAsNumbers(out, (numbers) => samples.byPartialShuffle(numbers, Number(population)));
    } else if (typeof population === 'bigint') samples.byWideFloyd(out, population);
    else fillAsNumbers(out, (numbers) => samples.byFloyd(numbers, population));
  };
}
