// The state of a RandomState: that of its bit generator, and the cached normal.
import type { BitGenerator, BitGeneratorState } from '@samestream/bit-generators';
import { insideOf, loadState, readCarry, readDictionary } from '@samestream/bit-generators/internal';
import { type Carry, readFlag, readOptions } from '@samestream/runtime/internal';

/** The state of a RandomState on an MT19937, as NumPy's tuple. */
export type StateTuple = [name: 'MT19937', key: number[], pos: number, hasGauss: number, gauss: number];

/** The state of a RandomState as NumPy's dictionary: that of its bit generator, and the cached normal. */
export type StateDictionary<State = BitGeneratorState> = State & { has_gauss: number; gauss: number };

/** The tuple where there is one, and otherwise the dictionary. */
export type LegacyState<State> = State extends { bit_generator: 'MT19937' } ? StateTuple : StateDictionary<State>;

/** What a new RandomState starts with: nothing, unless parseNumpyState left a cached normal with the bit generator. */
export function takeCarry(bits: BitGenerator): Carry {
  const inside = insideOf(bits);
  const { gauss } = inside;
  if (gauss === undefined) return { hasGauss: false, gauss: 0 };
  inside.gauss = undefined;
  return { hasGauss: true, gauss };
}

export function getState(bits: BitGenerator, carry: Carry, options: unknown): unknown {
  const legacy = readFlag('getState', readOptions('getState', options, ['legacy']), 'legacy', true);
  const state = { ...bits.state, has_gauss: Number(carry.hasGauss), gauss: carry.gauss };
  if (!legacy || state.bit_generator !== 'MT19937') return state;
  return [state.bit_generator, state.state.key, state.state.pos, state.has_gauss, state.gauss];
}

export function setState(bits: BitGenerator, carry: Carry, given: unknown, options: unknown): void {
  const dictionary = readDictionary('setState', given, options);
  const read = readCarry(dictionary);
  loadState(bits, dictionary);
  Object.assign(carry, read);
}
