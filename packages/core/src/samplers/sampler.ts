import type { Fault, Source, Whole } from '@samestream/runtime/internal';

/** Turns words into variates. Its arguments have been checked. One that has a costly set-up remembers the last. */
export interface Sampler<Args extends Whole[] = [], Result extends Whole = number> {
  draw(source: Source, ...args: Args): Result;
  /** A faster way to the values of repeated draws. It may decline, before drawing, by returning false. */
  fill?(source: Source, out: Float64Array, ...args: Args): boolean;
  /** What is known to be wrong at these arguments. */
  fault?(...args: Args): Fault | undefined;
}

/** A law without parameters, which others shift and scale. */
export interface Standard extends Sampler {
  /** Writes shift + scale·x. A shift of −0 changes nothing, not even the sign of a zero. */
  fillScaled(source: Source, out: Float64Array, shift: number, scale: number): void;
}

/** Where integer results go. */
export type Counts = Float64Array | BigInt64Array;
