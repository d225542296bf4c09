// Fills an array with bounded integers of any dtype.
import type { Source, TypedArray, Whole } from '@samestream/runtime/internal';
import { commonKernels } from '../stream/common-kernels.js';
import { type Bounded, Chunks, MAX_WORD, rawWord, upTo } from './bounded.js';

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
    const { method, source, big } = this;
    const plainWord = span !== MAX_WORD || this.bits === 32 || method.fullWord === rawWord;
    const kernels = this.bits >= 32 && span !== 0 && plainWord ? commonKernels(out.length) : undefined;
    if (!kernels) {
      for (let i = 0; i < out.length; i++) out[i] = this.next(low, span);
      return;
    }

    const wide = span > MAX_WORD;
    // A full mask leaves the word as it is.
    const full = span === MAX_WORD || span === 0xffffffffffffffffn;
    const kernel = kernels.exports[full ? (wide ? 'masked64' : 'masked32') : method.kernels[wide ? 1 : 0]];
    kernels.parameters.set([BigInt(low), BigInt(span), BigInt(big)]);
    const slots = big ? kernels.integers : kernels.doubles;
    kernels.fill<TypedArray>(
      out as never,
      slots,
      (done, count) =>
        wide ? kernels.run(kernel, source, done, count, 0, 0) : kernels.runOnHalves(kernel, source, done, count, 0, 0),
      (slot) => {
        slots[slot] = this.next(low, span);
      },
    );
  }
}
