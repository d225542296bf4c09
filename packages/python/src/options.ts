// The types of arguments.

/** An integer of any size and sign, a fraction, text or bytes. */
export type Seed = number | bigint | string | Uint8Array;

/** Weights or counts, in an array or a typed array. */
export type Numbers = ArrayLike<number | bigint>;

/** The options of the constructor of `Random`. */
export interface RandomOptions {
  /** The Python to follow: `'2.7'`, or `'3.6'` to `'3.14'`, which is the default. `'python-3.8'` is understood too. */
  version?: string;
}

/** The keywords of `sample`. */
export interface SampleOptions {
  /** How many times each item is in the population. */
  counts?: Numbers | null;
}

/** The `k` of `sample`, by position or among the keywords. */
export type SampleSize = number | bigint | (SampleOptions & { k: number | bigint });

/** The keywords of `choices`. */
export interface ChoicesOptions {
  /** The relative weight of each item. */
  weights?: Numbers | null;
  /** The running totals of the weights, in place of `weights`. With these a pick costs no pass over the items. */
  cumWeights?: Numbers | null;
  /** How many to pick, from 0 to 2^24. The default is 1. */
  k?: number | bigint;
}
