// NumPy's dictionary of a state: finding it, and writing it as JSON.
import { type Carry, invalid, isBag } from '@samestream/runtime/internal';
import { hasKeys, locate } from './document.js';
import { Field } from './fields.js';
import { unreadable } from './text.js';

export function isSnapshot(value: unknown): boolean {
  return hasKeys(value, 'format', 'class', 'stream');
}

function isState(value: unknown): boolean {
  if (Array.isArray(value))
    return value[0] === 'MT19937' && (typeof value[1] === 'object' || typeof value[2] === 'number');
  return hasKeys(value, 'bit_generator', 'state') && typeof value.bit_generator === 'string';
}

function isStateOrSnapshot(value: unknown): boolean {
  return isState(value) || isSnapshot(value);
}

/** The state in what a user passed. RandomState's tuple becomes its dictionary. */
export function readDictionary(method: string, given: unknown, options?: unknown): Field {
  // The search stops at a snapshot, since the state inside it is not all that it holds.
  const found = locate(method, 'state', given, options, isStateOrSnapshot);
  const { value, path } = found;
  if (value === null) {
    const advice = 'NumPy 2 returns None from __getstate__; save rng.bit_generator.state instead';
    throw unreadable(method, `there is no state, only null (${advice})`);
  }
  if (isSnapshot(value)) throw unreadable(method, `${path} is a snapshot; open it with fromJSON or restore`);
  if (isBag(value) && !hasKeys(value, 'bit_generator')) {
    throw unreadable(method, `no dictionary in ${path} has a bit_generator's name and a state`);
  }
  if (!Array.isArray(value)) return found;
  const [name, key, pos, has_gauss, gauss] = value as unknown[];
  if (name !== 'MT19937' || (value.length !== 3 && value.length !== 5)) {
    throw invalid('ERR_INVALID_STATE', method, 'a tuple', "be ('MT19937', key, pos, has_gauss, gauss)", value);
  }
  return new Field(found.reading, path, { bit_generator: name, state: { key, pos }, has_gauss, gauss });
}

/** The cached normal, which only the state of a RandomState has. */
export function readCarry(dictionary: Field): Carry {
  const [flag, value] = [dictionary.get('has_gauss'), dictionary.get('gauss')];
  const hasGauss = flag.value !== undefined && flag.flag();
  return { hasGauss, gauss: value.value === undefined && !hasGauss ? 0 : value.finite() };
}

/** A copy in which bigints are strings. */
export function storable<Stored>(value: unknown): Stored {
  if (typeof value !== 'object') return (typeof value === 'bigint' ? String(value) : value) as Stored;
  if (Array.isArray(value)) return value.map(storable) as Stored;
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(copy)) copy[key] = storable(copy[key]);
  return copy as Stored;
}
