import { type BitGenerator, PCG64, type Seed } from '@samestream/bit-generators';
import { type BitClasses, isBitGenerator, warnOfSpare } from '@samestream/bit-generators/internal';
import { Generator, type GeneratorConstructor } from './generator.js';

/** A bit generator, or a Generator or RandomState whose bit generator is to be shared. */
export type BitSource<Bits extends BitGenerator> = Bits | { readonly bitGenerator: Bits };

/**
 * The `defaultRng` function of a stream.
 *
 * @typeParam Seeds - What it takes as a seed.
 */
export interface DefaultRng<Seeds = Seed> {
  /**
   * Makes a Generator on a PCG64, like `numpy.random.default_rng`.
   *
   * @param seed - Safe non-negative integers, bigints or a SeedSequence. Without it, the system's entropy is used.
   */
  (seed?: Seeds): Generator<PCG64>;
  /**
   * Makes a Generator on the given bits. One of this stream is returned as it is.
   *
   * @param source - A bit generator to draw from, or a Generator or RandomState whose bit generator is to be shared.
   */
  <Bits extends BitGenerator>(source: BitSource<Bits>): Generator<Bits>;
  /**
   * Makes a Generator from whichever a caller passed, like `numpy.random.default_rng`.
   *
   * @param seed - A seed, a bit generator, a Generator, a RandomState or nothing.
   */
  <Bits extends BitGenerator = PCG64>(seed?: Seeds | BitSource<Bits>): Generator<Bits | PCG64>;
}

/** `defaultRng` for the classes of one stream. */
export function makeDefaultRng<Seeds = Seed>(
  Kind: GeneratorConstructor,
  classes: Pick<BitClasses, 'PCG64'>,
): DefaultRng<Seeds>;
export function makeDefaultRng(
  Kind: GeneratorConstructor,
  { PCG64 }: Pick<BitClasses, 'PCG64'>,
): (seed?: unknown) => Generator {
  return (seed, ...spare: unknown[]) => {
    warnOfSpare('defaultRng', seed, spare);
    if (seed instanceof Kind && seed.stream === Kind.rules.stream) return seed;
    const bits = typeof seed === 'object' && seed !== null && 'bitGenerator' in seed ? seed.bitGenerator : seed;
    return new Kind(isBitGenerator(bits) ? bits : new PCG64(seed as Seed | undefined));
  };
}

/**
 * Makes a Generator, like `numpy.random.default_rng`.
 *
 * @example
 * ```ts
 * defaultRng(42).random(); // 0.7739560485559633
 * ```
 */
export const defaultRng: DefaultRng = /* @__PURE__ */ makeDefaultRng(Generator, { PCG64 });
