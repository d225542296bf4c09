// Fills an array with bounded integers of any dtype.
import {
  BLOCK,
  kindOf,
  memory,
  narrowed,
  once,
  runKernel,
  runKernelOnHalves,
  type Source,
  type TypedArray,
  type Whole,
} from '@samestream/runtime/internal';
import { type Bounded, type BoundedKernels, Chunks, MAX_WORD, rawWord, upTo } from './bounded.js';

/** Writes the bounds of `count` values, from number `start` on, to two columns. */
export type LoadBounds = (lows: Float64Array, highs: Float64Array, start: number, count: number) => void;

/** Bounds that differ from value to value reach the kernels only within ± this. */
export const MAX_VARYING = 0x4000000000000;

/** Below this many values, entering WebAssembly costs more than it saves. */
const WORTHWHILE = 24;

/** The columns that the kernels know, in the types that they give them. */
const scratch = /* @__PURE__ */ once(() => {
  const { buffer, columns } = memory();
  const [lows, spans] = [1, 2].map((i) => new BigInt64Array(buffer, columns[i].byteOffset, BLOCK));
  return { buffer, columns, lows, spans, leftover: new Int32Array(buffer, columns[3].byteOffset, 2) };
});

/** Draws for one call, of a dtype with so many bits. */
export class BoundedDraws {
  private readonly chunks: Chunks;

  constructor(
    private readonly method: Bounded,
    private readonly source: Source,
    private readonly bits: number,
    /** Whether results are bigints. */
    private readonly big: boolean,
  ) {
    this.chunks = new Chunks(source, bits & 31);
  }

  /** A value from `low` to `low + span`. */
  next(low: Whole, span: Whole): Whole {
    let offset: Whole;
    if (span === 0) offset = 0;
    else if (this.bits < 32) offset = this.method.chunk(this.chunks, Number(span));
    else offset = this.bits === 32 && span === MAX_WORD ? rawWord(this.source) : upTo(this.method, this.source, span);
    if (!this.big && typeof low === 'number' && typeof offset === 'number') return low + offset;
    const value = BigInt(low) + BigInt(offset);
    return this.big ? value : Number(value);
  }

  fill(out: TypedArray, low: Whole, span: Whole): void {
    const { method, source, bits } = this;
    const { length } = out;
    const plainWord = span !== MAX_WORD || bits === 32 || method.fullWord === rawWord;
    const kernels = plainWord ? this.kernelsFor(length) : undefined;
    if (span === 0) out.fill(this.next(low, 0) as never);
    else if (kernels) {
      scratch().lows[0] = BigInt(low);
      scratch().spans[0] = BigInt(span);
      this.inBlocks(out, kernels, low, span);
    } else if (out instanceof Float64Array && span < MAX_WORD) {
      for (let i = 0; i < length; i++) out[i] = Number(low) + method.word(source, span as number);
    } else {
      for (let i = bits === 1 ? fillBits(source, out) : 0; i < length; i++) out[i] = this.next(low, span);
    }
  }

  /** Whether kernels can draw so many `values` from `count` pairs of bounds, all of which lie from `min` to `max`. */
  suits(values: number, count: number, load: LoadBounds, excluded: number, min: Whole, max: Whole): boolean {
    const kernels = this.kernelsFor(values);
    if (!kernels?.measure) return false;
    const [floor, ceiling] = [Math.max(Number(min), -MAX_VARYING), Math.min(Number(max), MAX_VARYING)];
    const { columns } = scratch();
    for (let start = 0; start < count; start += BLOCK) {
      const length = Math.min(BLOCK, count - start);
      load(columns[1], columns[2], start, length);
      if (!kernels.measure(length, excluded, floor, ceiling)) return false;
    }
    return true;
  }

  /** For bounds that suit the kernels. `excluded` is 1 if the highs are exclusive. Without kernels, gives false. */
  fillEach(out: TypedArray, load: LoadBounds, excluded: number): boolean {
    const kernels = this.kernelsFor(out.length);
    if (!kernels?.measure) return false;
    const { columns } = scratch();
    this.inBlocks(out, kernels, 0, 0, (start, count) => {
      load(columns[1], columns[2], start, count);
      kernels.measure?.(count, excluded, 0, 0);
    });
    return true;
  }

  private kernelsFor(count: number): BoundedKernels | undefined {
    return count >= WORTHWHILE && this.bits > 1 ? this.method.kernels() : undefined;
  }

  /** With `loadBlock`, each value has its own bounds in the columns, and `low` and `span` go unused. */
  private inBlocks(
    out: TypedArray,
    kernels: BoundedKernels,
    low: Whole,
    span: Whole,
    loadBlock?: (start: number, count: number) => void,
  ): void {
    const { source, chunks } = this;
    const { buffer, columns, lows, spans, leftover } = scratch();
    const slots = new (kindOf(out))(buffer, columns[0].byteOffset, Math.min(BLOCK, out.length)) as TypedArray;
    const width = this.bits === 64 && !this.big ? 0 : out.BYTES_PER_ELEMENT;
    const kernel = loadBlock ? kernels.each : kernels.steady;
    const [bits, lenient] = [Math.min(32, this.bits), this.method.lenient ? 1 : 0];
    for (let start = 0; start < out.length; start += BLOCK) {
      const count = Math.min(BLOCK, out.length - start);
      loadBlock?.(start, count);
      for (let done = 0; done < count; done++) {
        if ((loadBlock ? spans[done] : span) > MAX_WORD) done = runKernel(kernel, source, done, count, 64, width);
        else if (chunks.left === 0 && !source.hasHalf) {
          done = runKernelOnHalves(kernel, source, done, count, bits, width, lenient);
          chunks.word = leftover[0];
          chunks.left = leftover[1];
        }
        if (done === count) break;
        slots[done] = loadBlock ? this.next(narrowed(lows[done]), narrowed(spans[done])) : this.next(low, span);
      }
      out.set((count === slots.length ? slots : slots.subarray(0, count)) as never, start);
    }
  }
}

/** Spreads whole words over 32 bytes each, low bit first. Gives the number of bytes that it wrote. */
function fillBits(source: Source, out: TypedArray): number {
  if (out.length <= 64) return 0;
  const view = new DataView(out.buffer, out.byteOffset);
  const end = out.length & -32;
  for (let at = 0; at < end; ) {
    const word = source.int32();
    // The product holds four bits at steps of 7, which puts one of each at a step of 8.
    for (let bit = 0; bit < 32; bit += 4, at += 4)
      view.setInt32(at, (((word >> bit) & 15) * 0x204081) & 0x1010101, true);
  }
  return end;
}
