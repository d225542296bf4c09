// The expected figures are NumPy 2.4.6's, or the mathematics of each law.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { RandomState, setWarningHandler } from '../dist/index.js';

const SIZE = 100_000;
let warnings = [];
let rng = new RandomState(1);
beforeEach(() => {
  warnings = [];
  setWarningHandler((message) => warnings.push(message));
  rng = new RandomState(1);
});
afterEach(() => setWarningHandler());

const share = (values, holds) => [...values].filter(holds).length / values.length;
const mean = (values) => values.reduce((sum, x) => sum + x, 0) / values.length;
const variance = (values, centre = mean(values)) => mean(values.map((x) => (x - centre) ** 2));

describe("it keeps NumPy's wrong numbers, and warns once", () => {
  test.each([
    [
      'hypergeometric(2^55, 2^55, 10) is always 0',
      () => share(rng.hypergeometric(2 ** 55, 2 ** 55, 10, SIZE), (x) => x === 0),
      1,
      0,
    ],
    [
      'hypergeometric(2^48, 2^47, 12) is too narrow',
      () => variance(rng.hypergeometric(2 ** 48, 2 ** 47, 12, SIZE)) / (8 / 3),
      0.88,
      0.02,
    ],
    [
      'hypergeometric(1e15, 1e15, 1e9) is too wide',
      () => variance(rng.hypergeometric(1e15, 1e15, 1e9, SIZE)) / 2.5e8,
      2.6,
      0.15,
    ],
    [
      'dirichlet of tiny alphas is NaN',
      () => share(rng.dirichlet(Array(4).fill(1e-4), SIZE).data, Number.isNaN),
      0.75,
      0.02,
    ],
    ['binomial(1e17, 5e-17) is always 0', () => share(rng.binomial(1e17, 5e-17, SIZE), (x) => x === 0), 1, 0],
    [
      'geometric(1e-17) is -2^63',
      () => share(rng.geometric(1e-17, { size: SIZE, dtype: 'int64' }), (x) => x === -(2n ** 63n)),
      1,
      0,
    ],
    ['wald(1e8, 2.25) can be 0', () => share(rng.wald(1e8, 2.25, SIZE), (x) => x === 0), 0.06, 0.01],
  ])('%s', (name, measure, want, within) => {
    expect(Math.abs(measure() - want)).toBeLessThanOrEqual(within);
    measure();
    const [method] = name.match(/^\w+/);
    expect(warnings).toEqual([
      expect.stringMatching(new RegExp(`^samestream: ${method}: .* use Generator\\.${method}`)),
    ]);
  });
});

test.each([
  ['hypergeometric', [2n ** 62n - 1n, 2n ** 62n - 1n, 26, 2]],
  ['hypergeometric', [2n ** 62n - 1n, 2n ** 62n - 1n, 11, 12]],
  ['zipf', [10000]],
  ['zipf', [1 + 1e-13]],
  ['vonmises', [0, 1e17]],
  ['vonmises', [0, Infinity]],
  ['binomial', [5e17, 6e-17, 500]],
])('%s%o throws where NumPy hangs, and loses nothing', (method, args) => {
  rng.randn();
  const before = rng.getState();
  expect(() => rng[method](...args)).toRefuse('ERR_NO_ANSWER', new RegExp(`use Generator\\.${method}`));
  expect(rng.getState()).toEqual(before);
});

test('calls that NumPy answers only after many trials are answered', () => {
  expect(rng.zipf(1 + 1e-7, { dtype: 'int64' })).toBeGreaterThan(0n);
  expect(rng.hypergeometric(1e12, 1e11, 1.1e12 - 1)).toBeGreaterThanOrEqual(1e12 - 1);
});

test('a failure also restores the cached normal', () => {
  rng.randn();
  const before = rng.getState();
  expect(() => rng.negativeBinomial(5, 1e-17, 3)).toRefuse('ERR_UNSAFE_INTEGER');
  expect(rng.getState()).toEqual(before);
});

test('ordinary calls are silent', () => {
  rng.hypergeometric(1e9, 1e9, 1e6);
  rng.dirichlet([0.05, 0.05]);
  rng.dirichlet(Array(100).fill(0.01));
  rng.binomial(1e9, 1e-8);
  rng.geometric(1e-9);
  rng.wald(100, 0.01);
  rng.zipf(1.5);
  rng.vonmises(0, 1e6);
  rng.poisson(1e9);
  rng.beta(0.05, 0.05);
  expect(warnings).toEqual([]);
});

test('one faulty element of an array is enough', () => {
  rng.wald([1, 1e8], 1);
  expect(warnings).toHaveLength(1);
});

test('a handler that throws stops the call, every time', () => {
  setWarningHandler((message) => {
    throw new Error(message);
  });
  for (let i = 0; i < 2; i++) expect(() => rng.wald(1e8, 1)).toThrow(/wald/);
  expect(rng.getState()).toEqual(new RandomState(1).getState());
});

test('without a handler, warnings go to the console', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  setWarningHandler();
  rng.wald(1e8, 1);
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
});
