// A class has one default for its type parameter, and RandomState needs two: as a type it is on any bit generator, but
// from a seed it is on an MT19937. So the class is exported with the types of its constructor spelt out.
import type { BitGenerator, MT19937, ReadOptions, Saved, Seed } from '@samestream/bit-generators';
import { RandomState as Class } from './random-state.js';

/**
 * NumPy's `RandomState`, frozen. After a distribution's parameters comes a `size`, or one object of options.
 *
 * @typeParam Bits - The type of its bit generator.
 */
export interface RandomState<Bits extends BitGenerator = BitGenerator> extends Class<Bits> {}

/** The `RandomState` class of a stream. */
export interface RandomStateConstructor {
  /**
   * Starts from a seed, on an MT19937.
   *
   * @param seed - An integer below 2^32, an array of those, or a SeedSequence. Without it, the system's entropy is used.
   */
  new (seed?: Seed): RandomState<MT19937>;
  /**
   * Draws from a bit generator.
   *
   * @param bitGenerator - Any of the five. Several generators may share one.
   */
  new <Bits extends BitGenerator>(bitGenerator: Bits): RandomState<Bits>;
  /**
   * Starts from whichever a caller passed.
   *
   * @param seed - A seed, a bit generator or nothing.
   */
  new <Bits extends BitGenerator = MT19937>(seed?: Seed | Bits): RandomState<Bits | MT19937>;
  readonly prototype: RandomState;
  /**
   * Goes on from a snapshot of this stream.
   *
   * @param snapshot - What `JSON.stringify(randomState)` gave, as text, as bytes or parsed, alone or inside a document.
   * @param options - The `path` to it, in a document that holds several.
   * @example
   * ```ts
   * RandomState.fromJSON(JSON.stringify(new RandomState(42))).rand(); // 0.3745401188473625
   * ```
   */
  fromJSON(snapshot: Saved, options?: ReadOptions): RandomState;
}

/** The class of {@link (RandomState:interface)}, with the numbers of NumPy 2.5.2's. */
export const RandomState: RandomStateConstructor = Class;
