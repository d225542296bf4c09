import { describe, expect, test } from 'vitest';
import * as functions from '../dist/functions.js';
import { defaultRng, Generator, MT19937, PCG64 } from '../dist/index.js';

const NOT_DRAWS = ['constructor', 'spawn', 'clone', 'toJSON', 'toString'];

function methodsOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { value }]) => value?.call);
  return [...own.map(([name]) => name), ...methodsOf(Object.getPrototypeOf(prototype))];
}

const METHODS = methodsOf(Generator.prototype).filter((name) => !NOT_DRAWS.includes(name));

// Every function is tried with all of these. What does not suit it must give the method's error.
const PARAMETERS = [
  [],
  [0.4],
  [3],
  [40],
  [0.5, 0.3],
  [20, 0.4],
  [3, 1],
  [2, 900],
  [3, Number.NaN],
  [1e19, 0.5],
  [-1, -2],
  [2, 3, 5],
  [300, 200, 50],
  [[0.5, 2, 30]],
  [[0.05, 0.01]],
  [Array.from({ length: 40 }, (_, i) => i + 2)],
  [
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [[9, 30], 4],
  [50, [0.3, 0.7]],
  [
    [0, 1],
    [
      [2, 1],
      [1, 3],
    ],
  ],
];
const ENDINGS = [
  [],
  [300],
  [[2, 3]],
  [{ size: 300, dtype: 'float32' }],
  [{ size: 3, dtype: 'int64' }],
  [{ size: 300, method: 'inv' }],
  [{ method: 'inv', dtype: 'float32' }],
  [{ method: 'cholesky' }],
  [{ size: 2, replace: false }],
  [{ nsample: 2 }],
  [{ axis: 1 }],
  [{ endpoint: true }],
  [{ weights: [1, 2, 3] }],
  [2, 'spare'],
];

function outcome(draw, given) {
  const args = structuredClone(given);
  try {
    return { result: draw(args), args };
  } catch ({ code, message }) {
    return { code, message };
  }
}

test('there is a function for each drawing method, and no other', () => {
  expect(Object.keys(functions).sort()).toEqual([...METHODS].sort());
});

describe.each([PCG64, MT19937])('on %o', (Bits) => {
  test.each(METHODS)('%s does what the method does', (name) => {
    const bits = new Bits(7);
    const rng = new Generator(new Bits(7));
    const calls = PARAMETERS.flatMap((parameters) => ENDINGS.map((ending) => [...parameters, ...ending]));
    const expected = calls.map((call) => outcome((args) => rng[name](...args), call));
    expect(calls.map((call) => outcome((args) => Reflect.get(functions, name)(bits, ...args), call))).toEqual(expected);
    expect(bits.state).toEqual(rng.bitGenerator.state);
    expect(bits.state).not.toEqual(new Bits(7).state);
  });
});

test('functions and methods take turns on one bit generator', () => {
  const rng = defaultRng(42);
  // numpy.random.default_rng(42).random(2)
  expect([functions.random(rng.bitGenerator), rng.random()]).toEqual([0.7739560485559633, 0.4388784397520523]);
});

test.each([[defaultRng(1)], [42], [undefined]])('%s is no bit generator', (first) => {
  expect(() => functions.normal(first, 0, 1)).toThrow(/^normal: the first argument must be a bit generator/);
});
