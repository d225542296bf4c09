// Uniform integers from 0 to a span, inclusive. A span of 0 draws nothing, and a span that fills its word takes the
// word as it is. 64-bit dtypes use 32-bit words whenever the span fits one.
import type { Kernel, Source, Whole } from '@samestream/runtime/internal';

export const MAX_WORD = 0xffffffff;

/** What assembly/integers/bounded.ts gives for one way to cut bits down. */
export interface BoundedKernels extends Record<'steady' | 'each', Kernel> {
  /** A module that is kept small lacks this and `each`, and suits no array of bounds. */
  measure?(count: number, excluded: number, min: number, max: number): number;
}

/** A way to cut random bits down to a span. */
export interface Bounded {
  /** For a span from 1 to 2^32 − 2. */
  word(source: Source, span: number): number;
  /** For a span of exactly 2^32 − 1 in a 64-bit dtype. */
  fullWord(source: Source): number;
  /** For a span from 2^32 to 2^64 − 1. */
  wide(source: Source, span: bigint): bigint;
  /** For a span from 1 to the largest chunk. */
  chunk(chunks: Chunks, span: number): number;
  /** The twins of `word`, `wide` and `chunk`. */
  kernels(): BoundedKernels | undefined;
  /** Tells the kernels that `chunk` rejects nothing. */
  readonly lenient?: true;
  /** Reports a known fault of a pin for such a span and dtype. */
  warn?(method: string, span: Whole, bits: number): void;
}

export function rawWord(source: Source): number {
  return source.int32() >>> 0;
}

/** One value of a 64-bit dtype. It is a number whenever the span is. */
export function upTo(method: Pick<Bounded, 'word' | 'fullWord' | 'wide'>, source: Source, span: Whole): Whole {
  if (span < MAX_WORD) return span > 0 ? method.word(source, Number(span)) : 0;
  if (span <= MAX_WORD) return method.fullWord(source);
  const value = method.wide(source, BigInt(span));
  return typeof span === 'number' ? Number(value) : value;
}

/** Pieces of 32-bit words, low bits first. What is left over at the end of a call is lost. */
export class Chunks {
  readonly max: number;
  word = 0;
  /** How many low bits of `word` are still to be used. */
  left = 0;

  constructor(
    private readonly source: Source,
    readonly bits: number,
  ) {
    this.max = (1 << bits) - 1;
  }

  next(): number {
    if (this.left === 0) {
      this.word = this.source.int32();
      this.left = 32;
    }
    const chunk = this.word & this.max;
    this.word >>= this.bits;
    this.left -= this.bits;
    return chunk;
  }
}
