import type { Source } from '@samestream/runtime/internal';
import { type Below, BY_REJECTION } from '../integers/below.js';
import { hashByResidue } from '../seeding/hashes.js';
import { exponential } from '../variates/inverted.js';
import { power } from '../variates/overflow.js';

/** The parts in which versions of Python differ. */
export interface Rules {
  readonly below: Below;
  /** The integer that a fraction seeds with. */
  hashFraction(seed: number): bigint;
  /** Whether text and bytes are seeded through SHA-512. */
  readonly digestsText: boolean;
  /** Whether `shuffle` takes a function to draw with. */
  readonly shufflesByFunction: boolean;
  /** The square root in `triangular`. */
  root(x: number): number;
  /** A gamma variate of shape 1. */
  unitGamma(source: Source): number;
  /** x to the power −y, or undefined where Python raises an exception. */
  inversePower(x: number, y: number): number | undefined;
}

/** Python 3.14. */
export const NEWEST: Rules = {
  below: BY_REJECTION,
  hashFraction: hashByResidue,
  digestsText: true,
  shufflesByFunction: false,
  root: (x) => Math.sqrt(x),
  unitGamma: exponential,
  inversePower: (x, y) => power(x, -y),
};
