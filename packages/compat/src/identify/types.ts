import type { Entropy } from '@samestream/bit-generators';

/** The name of a bit generator. */
export type BitGeneratorName = 'PCG64' | 'PCG64DXSM' | 'MT19937' | 'Philox' | 'SFC64';

/** A call, and what someone reported that it gave. */
export interface Sighting {
  /** The seed that they used. Python's `random` also takes text, fractions and negative numbers. */
  seed: Entropy | string;
  /** The first method called after seeding, such as `'standardNormal'` or `'standard_normal'`. */
  method: string;
  /** Its arguments, with any size or options. It is called again until there are enough numbers. */
  args?: readonly unknown[];
  /** The first values, perhaps rounded: an array, or text as it was printed. In text, trailing zeros count as digits. */
  values: number | bigint | boolean | string | ArrayLike<unknown>;
  /** The bit generator, if it is known. Otherwise each is tried, as is the plain seeding of RandomState. */
  bitGenerator?: BitGeneratorName;
}

/** One way to get the numbers. */
export interface Match {
  /** `'Random'` is Python's own `random` module. */
  readonly api: 'Generator' | 'RandomState' | 'Random';
  /** Absent for `Random`, and for `RandomState(seed)`, which is also `np.random.seed(seed)`. `default_rng` uses PCG64. */
  readonly bitGenerator?: BitGeneratorName;
  /** A dtype that the call needs and that its arguments did not name. */
  readonly dtype?: string;
  /** The streams in which it works, oldest first. A `+fma` stream is listed only where the ordinary one fails. */
  readonly streams: readonly string[];
}

/** Something close to a sighting that no stream gives. */
export interface NearMiss {
  /** What is different: the `'last digits'`, the `'call'`, the `'position'` in the stream, or `'some values'`. */
  readonly kind: 'last digits' | 'call' | 'position' | 'some values';
  /** A sentence for people, which the matches complete. */
  readonly message: string;
  /** Where it was found. */
  readonly matches: readonly Match[];
}

/** All that `investigate` found out. */
export interface Investigation {
  /** The values as they were read, with `'...'` where the text left some out. */
  readonly read: readonly string[];
  /** What `identify` returns. */
  readonly matches: Match[];
  /** If nothing matches and the text can be read in several ways, a sentence that says why. */
  readonly ambiguity?: string;
  /** If nothing matches, the nearest thing that is too close to be chance. */
  readonly nearest?: NearMiss;
}
