// Samples without replacement or weights. A large share of a large population comes from a partial shuffle; any other
// sample from Floyd's method (Bentley and Floyd, "A sample of brilliance", 1987), shuffled afterwards if asked.
// Unlike `shuffle`, both use the stream's bounded integers rather than masks.

import {
  BATCH,
  type Bounded,
  type CommonTable,
  type Counts,
  lazyKernels,
  MAX_WORD,
  putCount,
  upTo,
} from '@samestream/core/internal';
import { add, MAX_ELEMENTS, Refusal, type Source, subtract, type Whole } from '@samestream/runtime/internal';
import { FLOYD_WASM } from '../wasm.generated.js';

const floydKernels = /* @__PURE__ */ lazyKernels<'floyd'>(FLOYD_WASM);

/** Shuffles the items from `start` on, but only as far as is needed to settle the last `count` of `length`. */
function shuffleTail(
  bounded: Bounded,
  source: Source,
  items: Counts,
  start: number,
  length: number,
  count: number,
): void {
  for (let i = length - 1; i >= length - count && i > 0; i--) {
    const j = start + bounded.word(source, i);
    const item = items[j];
    items[j] = items[start + i];
    items[start + i] = item;
  }
}

function byPartialShuffle(bounded: Bounded, source: Source, out: Counts, size: number, population: Whole): void {
  if (population > MAX_ELEMENTS) {
    throw new Refusal('ERR_TOO_LARGE', `a sample of this share needs a population of at most ${MAX_ELEMENTS}`);
  }
  const all = new Float64Array(Number(population));
  for (let start = 0; start < out.length; start += size) {
    for (let i = 0; i < all.length; i++) all[i] = i;
    shuffleTail(bounded, source, all, 0, all.length, size);
    for (let i = 0; i < size; i++) putCount(out, start + i, all[all.length - size + i]);
  }
}

/** A set of 32-bit integers, open-addressed. `clear` is free: an entry counts only if it bears the current stamp. */
class Taken {
  private readonly keys: Int32Array;
  private readonly stamps: Int32Array;
  private readonly shift: number;
  private stamp = 0;

  constructor(capacity: number) {
    this.shift = Math.clz32(capacity) - (capacity < 1024 ? 5 : 1);
    this.keys = new Int32Array((-1 >>> this.shift) + 1);
    this.stamps = new Int32Array(this.keys.length);
  }

  clear(): void {
    this.stamp++;
  }

  /** Adds a value, and says whether it was new. */
  claim(value: number): boolean {
    let slot = Math.imul(value, 0x9e3779b1) >>> this.shift;
    for (; this.stamps[slot] === this.stamp; slot = (slot + 1) & (this.keys.length - 1)) {
      if (this.keys[slot] === (value | 0)) return false;
    }
    this.keys[slot] = value;
    this.stamps[slot] = this.stamp;
    return true;
  }
}

type Floyd = (start: number) => void;

/** Each step draws up to a limit that grows by one, and takes the limit itself if the draw is already taken. */
function floyd(bounded: Bounded, source: Source, out: Counts, size: number, population: Whole): Floyd {
  const first = subtract(population, size);
  return (start) => {
    const taken = new Set<bigint>();
    for (let i = 0; i < size; i++) {
      const limit = add(first, i);
      const drawn = BigInt(upTo(bounded, source, limit));
      const item = taken.has(drawn) ? BigInt(limit) : drawn;
      taken.add(item);
      putCount(out, start + i, item);
    }
  };
}

/** {@link floyd} for populations that fit 32 bits. */
function quickFloyd(bounded: Bounded, source: Source, out: Float64Array, size: number, population: number): Floyd {
  const taken = new Taken(size);
  return (start) => {
    taken.clear();
    for (let i = 0, limit = population - size; i < size; i++, limit++) {
      const drawn = limit === 0 ? 0 : bounded.word(source, limit);
      if (taken.claim(drawn)) out[start + i] = drawn;
      else {
        taken.claim(limit);
        out[start + i] = limit;
      }
    }
  };
}

/** Within these, the kernel's search is short and it seldom meets a word that might be rejected. */
const KERNEL_SIZE = 32;
const KERNEL_POPULATION = 0x1000000;

/** Fills `out` with shuffled samples if the kernel suits them. It has Lemire's 32-bit draw, as every Generator does. */
function fillByKernel(source: Source, out: Float64Array, size: number, population: number, sample: Floyd): boolean {
  const suits = size <= KERNEL_SIZE && size < population && population <= KERNEL_POPULATION;
  const kernels = suits ? floydKernels(out.length) : undefined;
  if (!kernels) return false;
  for (let start = 0; start < out.length; start += size) {
    const count = Math.min(BATCH, out.length - start);
    const done = kernels.runOnHalves(kernels.exports.floyd, source, 0, count, size, population);
    out.set(kernels.doubles.subarray(0, done), start);
    start += done;
    if (start < out.length) sample(start);
  }
  return true;
}

export function distinct({ bounded }: { bounded: Bounded }): CommonTable['distinct'] {
  return (source, out, size, population, shuffled) => {
    if (population > 10000 && size > Number(population) / (shuffled ? 50 : 20)) {
      byPartialShuffle(bounded, source, out, size, population);
      return;
    }
    const small = population <= MAX_WORD;
    const picks = small && out instanceof BigInt64Array ? new Float64Array(out.length) : out;
    const unshuffled = small
      ? quickFloyd(bounded, source, picks as Float64Array, size, Number(population))
      : floyd(bounded, source, picks, size, population);
    const sample: Floyd = (start) => {
      unshuffled(start);
      if (shuffled) shuffleTail(bounded, source, picks, start, size, size);
    };
    if (!(shuffled && fillByKernel(source, picks as Float64Array, size, Number(population), sample))) {
      for (let start = 0; start < out.length; start += size) sample(start);
    }
    if (picks !== out) for (let i = 0; i < out.length; i++) out[i] = BigInt(picks[i]);
  };
}
