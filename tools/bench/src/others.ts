// The calls that are not a law of single doubles: dtypes, bytes, picks, vectors and bit generators.
import { SIZE as size } from './laws.js';
import { type Call, Made } from './row.js';

const DTYPES = {
  bool: 2,
  int8: 100,
  uint8: 200,
  int16: 1000,
  uint16: 50_000,
  int32: 1e6,
  uint32: 3e9,
  int64: 1e12,
  uint64: 1e15,
};
const COV = [
  [2, 0.3, 0.1, 0],
  [0.3, 1, 0.2, 0.1],
  [0.1, 0.2, 3, 0.5],
  [0, 0.1, 0.5, 1.5],
];

export const WEIGHTS = new Made(
  '1,000 weights',
  () => Float64Array.from({ length: 1000 }, (_, i) => (i + 1) / 500500),
  'np.arange(1, 1001) / 500500',
);

function counting(length: number): Made {
  return new Made(`${length} doubles`, () => new Float64Array(length).map((_, i) => i), `np.arange(${length}.0)`);
}

const count = size;
const rows = { size: size / 4, count };
const int64 = { dtype: 'int64' };

function inBoth(api: Call['api'], integers: string): Call[] {
  return [
    ...Object.entries(DTYPES).map(([dtype, high]) => ({ method: integers, args: [0, high], size, options: { dtype } })),
    { method: 'poisson', args: [30], size, options: int64 },
    { method: 'bytes', args: [size], count },
    { method: 'choice', args: [counting(50)], size },
    { method: 'choice', args: [1000], size, options: { p: WEIGHTS } },
    { method: 'choice', args: [5 * size], size, options: { replace: false } },
    { method: 'choice', args: [1000], size: 300, options: { p: WEIGHTS, replace: false } },
    { method: 'shuffle', args: [counting(size)], count },
    { method: 'permutation', args: [counting(size)], count },
    { method: 'dirichlet', args: [[0.5, 0.8, 2, 1.5]], ...rows },
    { method: 'dirichlet', args: [[0.05, 0.02, 0.08, 0.04]], ...rows },
    { method: 'multinomial', args: [20, [0.1, 0.2, 0.3, 0.4]], ...rows },
    { method: 'multinomial', args: [5000, [0.1, 0.2, 0.3, 0.4]], ...rows },
    { method: 'multivariateNormal', args: [[1, 2, 3, 4], COV], ...rows },
  ].map((call) => ({ api, ...call }));
}

const float32 = { dtype: 'float32' };

const GENERATOR_ONLY: Omit<Call, 'api'>[] = [
  ...['random', 'standardNormal', 'standardExponential'].map((method) => ({
    method,
    args: [],
    size,
    options: float32,
  })),
  ...[2.5, 0.6].map((shape) => ({ method: 'standardGamma', args: [shape], size, options: float32 })),
  ...['float64', 'float32'].map((dtype) => ({
    method: 'standardExponential',
    args: [],
    size,
    options: { method: 'inv', dtype },
  })),
  { method: 'permuted', args: [counting(size)], count },
  ...['marginals', 'count'].map((method) => ({
    method: 'multivariateHypergeometric',
    args: [[16, 8, 4, 12], 9],
    ...rows,
    options: { method },
  })),
  ...(['PCG64DXSM', 'MT19937', 'Philox', 'SFC64'] as const).flatMap((bits) =>
    ['random', 'standardNormal'].map((method) => ({ method, args: [], size, bits })),
  ),
];

const LEGACY_ONLY: Omit<Call, 'api'>[] = [
  ...['randomSample', 'ranf', 'sample'].map((method) => ({ method, args: [], size })),
  { method: 'randomIntegers', args: [1, 6], size },
  { method: 'tomaxint', args: [], size, options: int64 },
];

export const OTHER_CALLS: readonly Call[] = [
  ...inBoth('Generator', 'integers'),
  ...GENERATOR_ONLY.map((call): Call => ({ api: 'Generator', ...call })),
  ...inBoth('RandomState', 'randint'),
  ...LEGACY_ONLY.map((call): Call => ({ api: 'RandomState', ...call })),
];
