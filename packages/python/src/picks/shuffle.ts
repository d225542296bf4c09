// The shuffle of Fisher and Yates, from the end, as Durstenfeld (1964) gave it.
import { invalid, isData, type Source } from '@samestream/runtime/internal';
import type { Rules } from '../versions/rules.js';

export function shuffle(source: Source, rules: Rules, x: unknown, random: unknown): void {
  if (!isData(x)) throw invalid('ERR_INVALID_TYPE', 'shuffle', 'x', 'be an array or a typed array', x);
  if (x.length > 1 && Array.isArray(x) && Object.isFrozen(x)) {
    throw invalid('ERR_INVALID_TYPE', 'shuffle', 'x', 'not be frozen', x);
  }
  const items = x as unknown[];
  const partners = random === undefined || random === null ? undefined : partnersBy(rules, random, items.length);
  const { below } = rules;
  for (let i = items.length - 1; i > 0; i--) {
    const j = partners ? partners[i] : below.safe(source, i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

/** Calls the user's function for every swap before any is made, so that a bad value leaves the items alone. */
function partnersBy(rules: Rules, random: unknown, length: number): Uint32Array {
  if (typeof random !== 'function') throw invalid('ERR_INVALID_TYPE', 'shuffle', 'random', 'be a function', random);
  if (!rules.shufflesByFunction) {
    throw invalid(
      'ERR_UNSUPPORTED',
      'shuffle',
      'random',
      "be left out from Python 3.11 on; use version '3.10'",
      random,
    );
  }
  const partners = new Uint32Array(length);
  for (let i = length - 1; i > 0; i--) {
    const u: unknown = random();
    if (typeof u !== 'number' || !(u >= 0 && u < 1)) {
      throw invalid('ERR_OUT_OF_RANGE', 'shuffle', 'random', 'return a number from 0 up to 1', u);
    }
    partners[i] = u * (i + 1);
  }
  return partners;
}
