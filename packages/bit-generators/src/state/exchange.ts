// Carries the state of a bit generator to and from Python.
import { failure, invalid } from '@samestream/runtime/internal';
import { type BitGenerator, isBitGenerator, loadState } from '../bit-generator.js';
import { MT19937 } from '../mt19937.js';
import { PCG64, PCG64DXSM } from '../pcg64.js';
import { Philox } from '../philox.js';
import { SeedSequence } from '../seed-sequence.js';
import { SFC64 } from '../sfc64.js';
import { Field } from './fields.js';
import { parseLiteral } from './literal.js';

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

/** A state that is a value already, or text to be parsed. RandomState's tuple becomes its dictionary. */
export function readDictionary(method: string, value: unknown): Field {
  if (value === null) {
    const advice = 'NumPy 2 returns None from __getstate__; save rng.bit_generator.state instead';
    throw failure('ERR_INVALID_STATE', method, `there is no state, only null (${advice})`);
  }
  if (!Array.isArray(value)) return new Field(method, 'state', value);
  const [name, key, pos, has_gauss, gauss] = value as unknown[];
  if (name !== 'MT19937' || (value.length !== 3 && value.length !== 5)) {
    throw invalid('ERR_INVALID_STATE', method, 'a tuple', "be ('MT19937', key, pos, has_gauss, gauss)", value);
  }
  return new Field(method, 'state', { bit_generator: name, state: { key, pos }, has_gauss, gauss });
}

/**
 * Makes a bit generator from a state saved in Python, keeping every digit of its integers. As in NumPy, the state
 * holds no seed sequence, so children spawned from the result come from system entropy.
 *
 * @param text - `rng.bit_generator.state` as JSON, or as Python prints it.
 */
export function parseNumpyState(text: string): BitGenerator {
  return fromDictionary(readDictionary('parseNumpyState', parseLiteral('parseNumpyState', text)), BIT_CLASSES);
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
  return stateAsText(bitGenerator).replace(/"(\d+)"/g, '$1');
}

/** JSON with bigints as strings. */
export function stateAsText(bits: BitGenerator): string {
  return JSON.stringify(bits.state, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
}
