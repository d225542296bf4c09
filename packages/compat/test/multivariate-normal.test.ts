import { defaultRng } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { afterEach, describe, expect, test } from 'vitest';
import { pin, setWarningHandler } from '../dist/index.js';

const matrix = (order, entry) =>
  Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => entry(i, j)));
const decaying = (order) => matrix(order, (i, j) => (i === j ? 1 + i : 0.5 ** Math.abs(i - j)));
const diagonal = (order, variance) => matrix(order, (i, j) => (i === j ? variance(i) : 0));
const EVEN = matrix(3, (i, j) => (i === j ? 1 : 0.5));

afterEach(() => setWarningHandler());

function warningsOf(rng, cov, options) {
  const warnings = [];
  setWarningHandler((message) => warnings.push(message));
  for (const _ of [1, 2]) rng.multivariateNormal(Array(cov.length).fill(0), cov, options);
  return warnings;
}

describe.each([
  ['svd', () => defaultRng(1), {}],
  ['eigh', () => defaultRng(1), { method: 'eigh' }],
  ['RandomState', () => new RandomState(1), {}],
  ['a pin', () => pin('numpy-1.17').defaultRng(1), {}],
])('with %s', (_, make, options) => {
  test.each([
    ['repeated eigenvalues', EVEN],
    ['singular', matrix(3, (i, j) => (i + 1) * (j + 1))],
    ['more than 25 dimensions', decaying(26)],
    ['interleaves', decaying(6).map((row, i) => row.map((x, j) => ((i + j) % 2 ? 0 : x)))],
  ])('one warning says "%s", and names the remedy', (cause, cov) => {
    expect(warningsOf(make(), cov, options)).toEqual([expect.stringMatching(`${cause}.*NumPy's.*'cholesky'`)]);
  });

  test.each([
    ['distinct eigenvalues', decaying(25)],
    ['variances far apart', decaying(4).map((row, i) => row.map((x, j) => x * 0.01 ** (i + j)))],
    ['a large identity', diagonal(40, () => 1)],
    ['a large diagonal', diagonal(40, (i) => 1 + ((7 * i) % 40))],
    ['equal and zero variances', diagonal(9, (i) => i % 3)],
    ['equal blocks', matrix(6, (i, j) => (i === j ? 1 : i >> 1 === j >> 1 ? 0.5 : 0))],
    ['one linked pair', matrix(3, (i, j) => (i === j ? 1 : i + j === 2 ? 0.5 : 0))],
  ])('there is no warning for %s', (_name, cov) => {
    expect(warningsOf(make(), cov, options)).toEqual([]);
  });
});

test('cholesky never warns', () => {
  for (const cov of [EVEN, decaying(26)]) expect(warningsOf(defaultRng(1), cov, { method: 'cholesky' })).toEqual([]);
});

test('eigh warns when rounding decides the direction of its sweeps', () => {
  const cov = matrix(3, (i, j) => (i === j ? 1 : i * j === 0 ? 0.1 : 0));
  expect(warningsOf(defaultRng(1), cov, { method: 'eigh' })).toEqual([expect.stringMatching('rounding decides')]);
});

describe('a mean with rows', () => {
  const cov = [
    [2, 0.5, 0.1],
    [0.5, 1, 0.2],
    [0.1, 0.2, 3],
  ];
  const means = [
    [0, 10, 20],
    [-5, 1, 2],
  ];

  // From NumPy: [rng.multivariate_normal(mean, cov, method=method) for _ in range(2) for mean in means], then rng.random().
  test.each([
    [
      'svd',
      [
        0.31117034909, 10.38079052821, 19.89517912666, -5.69535511179, 1.78191647859, 3.59327479283, 1.62535863455,
        11.09179481092, 19.47996861134, -4.0507891669, 1.11039603139, 2.93796794405,
      ],
      0.2548695876541246,
    ],
    [
      'eigh',
      [
        0.47840540599, 10.22000241757, 20.38134187021, -5.63398309076, 1.72291036175, 3.77168708671, 1.96080901737,
        10.76927611021, 20.45514380161, -4.64435548223, 1.68108024168, 1.21243363513,
      ],
      0.2548695876541246,
    ],
    [
      'cholesky',
      [
        0.00173969956, 10.27988578669, 19.58433255737, -6.25948705691, 0.2598226603, 0.14587128886, 0.08505589848,
        11.27492054297, 19.40815999437, -5.87748401844, 1.23883427675, 2.6617784809,
      ],
      0.2548695876541246,
    ],
  ])('gives the numbers of a loop of calls by %s', (method, values, next) => {
    const rng = defaultRng(7);
    const { data, shape } = rng.multivariateNormal(means, cov, { method, size: 2 });
    expect(shape).toEqual([2, 2, 3]);
    expect([...data]).toEqual(values.map((x) => expect.closeTo(x, 9)));
    expect(rng.random()).toBe(next);
    expect(defaultRng(7).multivariateNormal(means, cov, { method })).toMatchObject({
      data: data.slice(0, 6),
      shape: [2, 3],
    });
  });

  test('is refused by RandomState, in three dimensions, and with the wrong width', () => {
    expect(() => new RandomState(1).multivariateNormal(means, cov)).toRefuse('ERR_SHAPE');
    expect(() => defaultRng(1).multivariateNormal([means], cov)).toRefuse('ERR_SHAPE');
    expect(() => defaultRng(1).multivariateNormal(means, decaying(2))).toRefuse('ERR_SHAPE');
  });
});
