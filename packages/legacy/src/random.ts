import type { MT19937 } from '@samestream/bit-generators';
import { RandomState, type RandomStateConstructor } from './constructor.js';

/** The fields that RandomState's constructor sets. */
const FIELDS = ['bitGenerator', 'table', 'methods', 'words', 'carry'];

function methodsOf(prototype: object): [string, (...args: unknown[]) => unknown][] {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function')
    .map(([name, { value }]): [string, () => unknown] => [name, value]);
  return [...methodsOf(Object.getPrototypeOf(prototype)), ...own];
}

/**
 * A RandomState whose methods work detached, like the functions of `np.random`. It has no fields until one is read, so
 * it draws no entropy before its first use, and none at all if that is `seed` or `setState`.
 */
export function sharedRandomState(Kind: RandomStateConstructor): RandomState<MT19937> {
  const layer: object = Object.create(Kind.prototype);
  const shared: RandomState<MT19937> = Object.create(layer);
  const become = (made: object): object => Object.defineProperties(shared, Object.getOwnPropertyDescriptors(made));
  for (const field of FIELDS)
    Object.defineProperty(layer, field, { get: () => Reflect.get(become(new Kind()), field) });

  for (const [name, method] of methodsOf(Kind.prototype)) {
    const position = (...args: unknown[]): void => {
      const target = Object.hasOwn(shared, 'bitGenerator') ? shared : new Kind(0);
      method.apply(target, args);
      if (target !== shared) become(target);
    };
    const value = name === 'seed' || name === 'setState' ? position : method.bind(shared);
    Object.defineProperty(layer, name, { value, writable: true, configurable: true });
  }
  return shared;
}

/**
 * One RandomState for the whole program, like `np.random`. Its methods also work detached. Unless it is seeded, it
 * starts from the system's entropy at its first use.
 *
 * @example
 * ```ts
 * const { seed, rand } = random;
 * seed(42);
 * rand(); // 0.3745401188473625
 * ```
 */
export const random: RandomState<MT19937> = /* @__PURE__ */ sharedRandomState(RandomState);
