// Carries the state of a bit generator to and from Python.
import { invalid } from '@samestream/runtime/internal';
import { type BitGenerator, insideOf, isBitGenerator, loadState } from '../bit-generator.js';
import { MT19937 } from '../mt19937.js';
import { PCG64, PCG64DXSM } from '../pcg64.js';
import { Philox } from '../philox.js';
import { SeedSequence } from '../seed-sequence.js';
import { SFC64 } from '../sfc64.js';
import { readCarry, readDictionary } from './dictionary.js';
import type { Field } from './fields.js';
import type { ReadOptions, Saved } from './types.js';

/** The classes of the unpinned stream. A pin has subclasses of them. */
export const BIT_CLASSES = { SeedSequence, PCG64, PCG64DXSM, MT19937, Philox, SFC64 } as const;
export type BitClasses = typeof BIT_CLASSES;

export const BIT_GENERATOR_NAMES = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'] as const;

export function fromDictionary(dictionary: Field, classes: BitClasses, seeds?: SeedSequence): BitGenerator {
  const name = dictionary.get('bit_generator');
  const known = BIT_GENERATOR_NAMES.find((candidate) => candidate === name.value);
  if (!known) throw name.refuse(`be one of ${BIT_GENERATOR_NAMES.join(', ')}`);
  const bits = new classes[known](seeds);
  loadState(bits, dictionary);
  return bits;
}

/**
 * Makes a bit generator from a state saved in Python, keeping every digit of its integers. As in NumPy, the state
 * holds no seed sequence, so children spawned from the result come from system entropy. The cached normal in the state
 * of a RandomState goes to the first RandomState that is made from the result.
 *
 * @param state - `rng.bit_generator.state` or `get_state()`, as JSON or as Python prints it: text, the bytes of a file
 * or a value, alone or inside a document.
 * @param options - The `path` to it, in a document that holds several.
 */
export function parseNumpyState(state: Saved, options?: ReadOptions): BitGenerator {
  const dictionary = readDictionary('parseNumpyState', state, options);
  const bits = fromDictionary(dictionary, BIT_CLASSES);
  const { hasGauss, gauss } = readCarry(dictionary);
  if (hasGauss) insideOf(bits).gauss = gauss;
  return bits;
}

/**
 * Writes JSON for `bit_generator.state = json.loads(text)` in Python.
 *
 * @param bitGenerator - Any of the five bit generators.
 */
export function formatNumpyState(bitGenerator: BitGenerator): string {
  if (!isBitGenerator(bitGenerator)) {
    throw invalid('ERR_INVALID_TYPE', 'formatNumpyState', 'bitGenerator', 'be a bit generator', bitGenerator);
  }
  return JSON.stringify(bitGenerator).replace(/"(\d+)"/g, '$1');
}
