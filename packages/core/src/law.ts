// What a distribution of single numbers is made of. Each file of a laws folder exports one Law.
import type { Fault, Source, Whole } from '@samestream/runtime/internal';
import type { Block } from './block/block.js';
import { RULES, type Rule } from './call/rules.js';

/** A column of values for each parameter. */
export type Columns<Args extends Whole[]> = { [K in keyof Args]: Float64Array };

/** Turns words into variates. Its arguments have been checked. */
export interface Sampler<Args extends Whole[] = [], Result extends Whole = number> {
  /** One variate. This defines the stream. */
  draw(source: Source, ...args: Args): Result;
  /**
   * A faster way to put the values of repeated draws in `x`, which must leave the parameters as they are. It may
   * decline, before drawing, by returning false.
   */
  fill?(block: Block, x: Float64Array, ...args: Columns<Args>): boolean;
  /** What is known to be wrong at these arguments. */
  fault?(...args: Args): Fault | undefined;
}

/** A standard variate, on which other laws are built. */
export interface Variate extends Sampler {
  fill(block: Block, x: Float64Array): true;
}

export interface Parameter {
  readonly name: string;
  readonly rule: Rule;
  readonly fallback: number | undefined;
}

/** With NumPy's name, limits and default. */
export function parameter(name: string, rule: keyof typeof RULES, fallback?: number): Parameter {
  return { name, rule: RULES[rule], fallback };
}

export interface Signature {
  /** In NumPy's order. */
  readonly parameters: readonly Parameter[];
  /** Whether results are integers. */
  readonly discrete?: boolean;
  /** A rule that ties parameters together. It gives its text when it is broken. */
  joint?(a: Whole, b: Whole, c: Whole): string | undefined;
  /**
   * Whether `joint` surely holds throughout some columns. Without this, a rule that holds at the extremes of the
   * parameters must hold between them.
   */
  jointHolds?(block: Block, a: Float64Array, b: Float64Array, c: Float64Array): boolean;
}

export interface Law<Parts, Built> extends Signature {
  /** Makes the sampler from other entries of a stream's table, which a pin may have replaced. */
  readonly build: (parts: Parts) => Built;
}

/** A law with some of its parts replaced. A bundler can drop this call where it cannot drop a spread. */
export function amended<Parts, Built>(law: Law<Parts, Built>, changes: Partial<Law<Parts, Built>>): Law<Parts, Built> {
  return { ...law, ...changes };
}

/** Where integer results go. */
export type Counts = Float64Array | BigInt64Array;
