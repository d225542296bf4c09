import { Random } from './random.js';

function withBoundMethods(shared: Random): Random {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(Random.prototype))) {
    if (name === 'constructor' || typeof value !== 'function') continue;
    Object.defineProperty(shared, name, { value: value.bind(shared), writable: true, configurable: true });
  }
  return shared;
}

/**
 * One `Random` for the whole program, like Python's module. Its methods work detached. Unless it is seeded, it takes
 * the system's entropy when it is first used.
 *
 * @example
 * ```ts
 * const { seed, randint } = random;
 * seed(42);
 * randint(1, 100); // 82
 * ```
 */
export const random: Random = /* @__PURE__ */ withBoundMethods(/* @__PURE__ */ new Random());
