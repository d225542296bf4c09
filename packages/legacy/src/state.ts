// The state of a RandomState: that of its bit generator, and the cached normal.
import type { BitGenerator } from '@samestream/bit-generators';
import { loadState, parseLiteral, readDictionary } from '@samestream/bit-generators/internal';
import { type Carry, readFlag, readOptions } from '@samestream/runtime/internal';

/** What a new RandomState starts with. */
export function takeCarry(_bits: BitGenerator): Carry {
  return { hasGauss: false, gauss: 0 };
}

export function getState(bits: BitGenerator, carry: Carry, options: unknown): unknown {
  const legacy = readFlag('getState', readOptions('getState', options, ['legacy']), 'legacy', true);
  const state = { ...bits.state, has_gauss: Number(carry.hasGauss), gauss: carry.gauss };
  if (!legacy || state.bit_generator !== 'MT19937') return state;
  return [state.bit_generator, state.state.key, state.state.pos, state.has_gauss, state.gauss];
}

export function setState(bits: BitGenerator, carry: Carry, given: unknown, _options: unknown): void {
  const state = readDictionary('setState', typeof given === 'string' ? parseLiteral('setState', given) : given);
  const [flag, value] = [state.get('has_gauss'), state.get('gauss')];
  const hasGauss = flag.value !== undefined && flag.flag();
  const gauss = value.value === undefined && !hasGauss ? 0 : value.finite();
  loadState(bits, state);
  Object.assign(carry, { hasGauss, gauss });
}
