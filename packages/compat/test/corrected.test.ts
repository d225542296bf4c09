// Each known fault shows under NumPy 2.5.2, at the size measured there, and is gone under corrected-1.
import { expect, test } from 'vitest';
import { pin } from '../dist/index.js';

const SIZE = 100_000;
const whole = { size: SIZE, dtype: 'int64' };
const share = (values, holds) => [...values].filter(holds).length / values.length;
const mean = (values) => values.reduce((sum, x) => sum + x, 0) / values.length;
const offsets = (values, centre) => Array.from(values, (x) => Number(x - centre));
const spread = (values, centre) => mean(offsets(values, centre).map((x) => x * x));
const odd = (x) => x % 2n === 1n;

test.each([
  [
    'dirichlet([0.05, 0.05]) ends in 0',
    (rng) => share(rng.dirichlet([0.05, 0.05], SIZE).toArray(), ([, last]) => last === 0),
    0.079,
    0,
    0.004,
  ],
  ['poisson(1e16), variance', (rng) => spread(rng.poisson(1e16, whole), 10n ** 16n) / 1e16, 1.42, 1, 0.04],
  ['poisson(1e16), odd', (rng) => share(rng.poisson(1e16, whole), odd), 0, 0.5, 0.007],
  ['binomial(1e18, 1e-16), mean', (rng) => mean(offsets(rng.binomial(1e18, 1e-16, whole), 0n)), 99.23, 100, 0.15],
  [
    'binomial(2^62, 0.5), variance',
    (rng) => spread(rng.binomial(2 ** 62, 0.5, whole), 2n ** 61n) / 2 ** 60,
    1.08,
    1,
    0.025,
  ],
  ['binomial(2^62, 0.5), odd', (rng) => share(rng.binomial(2 ** 62, 0.5, whole), odd), 0, 0.5, 0.007],
  ['zipf(1.05) above 2^53', (rng) => share(rng.zipf(1.05, whole), (x) => x > 2n ** 53n), 0.073, 0.051, 0.004],
  ['wald(1e16, 1) is 0', (rng) => share(rng.wald(1e16, 1, SIZE), (x) => x === 0), 0.47, 0, 0.01],
  ['f(0.001, 0.001) is NaN', (rng) => share(rng.f(0.001, 0.001, SIZE), Number.isNaN), 0.48, 0, 0.01],
  [
    'standardT(0.01) is infinite',
    (rng) => share(rng.standardT(0.01, SIZE), (x) => !Number.isFinite(x)),
    0.024,
    0.0008,
    0.002,
  ],
  ['beta(1e308, 1e308)', (rng) => mean(rng.beta(1e308, 1e308, 99)), 0, 0.5, 0],
])('%s', (_, measure, wrong, right, within) => {
  expect(Math.abs(measure(pin('2.5.2').defaultRng(1)) - wrong)).toBeLessThanOrEqual(within);
  expect(Math.abs(measure(pin('corrected-1').defaultRng(1)) - right)).toBeLessThanOrEqual(right === 0 ? 0 : within);
});

test('the corrected wald has its median, and f its symmetry', () => {
  const rng = pin('corrected-1').defaultRng(1);
  expect(Math.abs(share(rng.wald(1e16, 1, SIZE), (x) => x < 2.198) - 0.5)).toBeLessThan(0.007);
  expect(Math.abs(share(rng.f(0.001, 0.001, SIZE), (x) => x > 1) - 0.5)).toBeLessThan(0.007);
});

test.each([
  ['geometric', [1e-30]],
  ['geometric', [5e-324]],
  ['negativeBinomial', [0.01, 1.2e-19]],
])('%s%j throws when a count does not fit 64 bits', (method, args) => {
  const rng = pin('corrected-1').defaultRng(1);
  expect(() => rng[method](...args, whole)).toRefuse('ERR_OUT_OF_RANGE', /64 bits/);
  expect(rng.random()).toBe(pin('corrected-1').defaultRng(1).random());
});

const SIZES = [
  5e-324,
  1e-310,
  1e-300,
  1e-160,
  1e-17,
  1e-3,
  0.05,
  0.5,
  1,
  1.001,
  3,
  1e9,
  1e19,
  1e40,
  1e160,
  1e300,
  Number.MAX_VALUE,
];
const tuples = (count) =>
  count === 0 ? [[]] : tuples(count - 1).flatMap((rest) => SIZES.map((size) => [size, ...rest]));

test.each([
  ...['standardGamma', 'chisquare', 'exponential', 'pareto', 'rayleigh', 'weibull'].map((method) => [
    method,
    1,
    0,
    Infinity,
  ]),
  ...['gamma', 'f', 'noncentralChisquare', 'wald', 'lognormal'].map((method) => [method, 2, 0, Infinity]),
  ...['normal', 'laplace', 'gumbel', 'logistic'].map((method) => [method, 2, -Infinity, Infinity]),
  ['noncentralF', 3, 0, Infinity],
  ['standardT', 1, -Infinity, Infinity],
  ['power', 1, 0, 1],
  ['beta', 2, 0, 1],
  ['vonmises', 2, -Math.PI, Math.PI],
])('%s stays in its support, and is never NaN, at parameters of every size', (method, count, low, high) => {
  const rng = pin('corrected-1').defaultRng(1);
  expect(tuples(count).filter((args) => !rng[method](...args, 60).every((x) => x >= low && x <= high))).toEqual([]);
});

test('dirichlet sums to 1 at alphas of every size', () => {
  const rng = pin('corrected-1').defaultRng(1);
  const sumsToOne = (row) => Math.abs(row.reduce((a, b) => a + b) - 1) < 1e-15 && row.every((x) => x >= 0 && x <= 1);
  expect(
    [...tuples(1), ...tuples(3), [0, 1e-3, 0]].filter((alpha) => !rng.dirichlet(alpha, 9).toArray().every(sumsToOne)),
  ).toEqual([]);
});

test.each([
  ['gamma', 0.05, 3],
  ['beta', 0.001, 0.002],
  ['beta', 0.05, 3],
  ['f', 0.1, 1e6],
  ['standardT', 0.1],
  ['noncentralChisquare', 1.01, 2],
  ['negativeBinomial', 0.01, 0.3],
  ['poisson', 1e9],
  ['binomial', 1e10, 0.3],
  ['binomial', 1e15, 1e-15],
  ['geometric', 1e-9],
  ['zipf', 1.5],
  ['wald', 1e3, 1e-3],
  ['vonmises', 100, 1e3],
  ['dirichlet', [0.1, 0.05]],
  ['multinomial', 1e9, [0.3, 0.7]],
])("everyday %s keeps NumPy's numbers", (method, ...args) => {
  expect(
    pin('corrected-1')
      .defaultRng(1)
      [method](...args, 500),
  ).toEqual(
    pin('2.5.2')
      .defaultRng(1)
      [method](...args, 500),
  );
});
