// What is measured. Every result is freshly allocated on both sides.
import { defaultRng, useWasm } from '@samestream/generator';
import { regimes, SIZE, withArrays } from './laws.js';
import { OTHER_CALLS, WEIGHTS } from './others.js';
import { besideNumpy, type Call, Made, type Row } from './row.js';
import { PYTHON_CALLS, SINGLES } from './singles.js';
import { ownLoop } from './timing.js';

export interface Group {
  readonly title: string;
  readonly peer: string;
  /** Whether it counts towards the mean over all calls. */
  readonly counted?: boolean;
  readonly rows: readonly Row[];
}

const size = 1_000_000;
const quarter = { size: size / 4, count: size };

const HEADLINE_LAWS: [string, ...number[]][] = [
  ['random'],
  ['standardNormal'],
  ['normal', 1, 2],
  ['exponential', 2],
  ['gamma', 2.5, 1],
  ['gamma', 0.5, 1],
  ['beta', 2, 5],
  ['lognormal', 0, 1],
  ['integers', 0, 1000],
  ['poisson', 4],
  ['poisson', 100],
  ['binomial', 20, 0.3],
  ['binomial', 1000, 0.4],
  ['hypergeometric', 500, 700, 200],
];

const HEADLINE: Call[] = [
  ...HEADLINE_LAWS.map(([method, ...args]): Call => ({ api: 'Generator', method, args, size })),
  { api: 'Generator', method: 'permutation', args: [size], count: size },
  { api: 'Generator', method: 'choice', args: [1000], size, options: { p: WEIGHTS } },
  { api: 'Generator', method: 'dirichlet', args: [[1, 2, 3, 4]], ...quarter },
  { api: 'Generator', method: 'multivariateHypergeometric', args: [[300, 500, 400, 100], 200], ...quarter },
  { api: 'RandomState', method: 'rand', args: [size], count: size },
  { api: 'RandomState', method: 'randn', args: [size], count: size },
  { api: 'RandomState', method: 'randint', args: [0, 1000], size },
];

const SMALL = [4, 100].flatMap((length): Call[] => [
  ...regimes('Generator', length, 1),
  { api: 'Generator', method: 'integers', args: [0, 1000], size: length },
  { api: 'Generator', method: 'poisson', args: [3], size: length },
  { api: 'Generator', method: 'beta', args: [0.4, 0.7], size: length },
  { api: 'RandomState', method: 'logseries', args: [0.4], size: length },
  ...regimes('RandomState', length, 1).filter((_, i) => i % 4 === 0),
]);

/** Distinct eigenvalues, and the same matrix on both sides. */
function covariance(order: number, draws: number): Call {
  const entry = (i: number, j: number): number => 1 / (1 + Math.abs(i - j));
  const make = (): number[][] =>
    Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_unused, j) => entry(i, j)));
  const cov = new Made(
    `${order} × ${order}, ${draws} draws`,
    make,
    `1 / (1 + abs(np.arange(${order}) - np.arange(${order})[:, None]))`,
  );
  const mean = new Made('0', () => new Float64Array(order), `np.zeros(${order})`);
  return { api: 'Generator', method: 'multivariateNormal', args: [mean, cov], size: draws, count: draws * order };
}

function withoutWasm(row: Row): Row {
  const ours = (): (() => void) => {
    const task = row.ours();
    return () => {
      useWasm(false);
      task();
      useWasm(true);
    };
  };
  return { ...row, ours };
}

/** NumPy refuses these, so it draws from a population just within its limit. */
const hugeUrn = (sample: number): Row => {
  const call = { api: 'Generator', method: 'hypergeometric', size: 20_000 } as const;
  return {
    ...besideNumpy({ ...call, args: [4e12, 9e12, sample] }),
    peer: besideNumpy({ ...call, args: [4e8, 9e8, sample] }).peer,
  };
};

const SET_UP: Row[] = [
  {
    name: 'defaultRng(seed) and one draw',
    count: 1000,
    ours: () => ownLoop(1000, 'sum += defaultRng(7).random()', { defaultRng }),
    peer: { python: 'lambda: np.random.default_rng(7).random()', calls: 1000 },
  },
  besideNumpy({ api: 'Generator', method: 'spawn', args: [1000], count: 1000 }),
  {
    ...besideNumpy({ api: 'Generator', method: 'select', args: [100], size: 2000, options: { nsample: 5 } }),
    peer: { python: 'partial(np.random.default_rng(1).choice, 100, 5, replace=False)', calls: 2000 },
  },
  hugeUrn(5),
  hugeUrn(1e6),
  besideNumpy({ api: 'RandomState', method: 'hypergeometric', args: [4e9, 9e9, 1000], size: 20_000 }),
];

const beside = (calls: readonly Call[]): Row[] => calls.map((call) => besideNumpy(call));
const firstRegimes = regimes('Generator', SIZE, 1);
const pinned = (stream: string): Call[] => firstRegimes.map((call) => ({ ...call, stream }));
const numpy = { peer: 'NumPy', counted: true };

export const GROUPS: Readonly<Record<string, Group>> = {
  headline: { title: 'Common calls, a million values', ...numpy, rows: beside(HEADLINE) },
  generator: { title: 'Every law and regime, Generator', ...numpy, rows: beside(regimes('Generator')) },
  legacy: { title: 'Every law and regime, RandomState', ...numpy, rows: beside(regimes('RandomState')) },
  arrays: {
    title: 'Array parameters',
    ...numpy,
    rows: beside([...withArrays('Generator'), ...withArrays('RandomState')]),
  },
  others: { title: 'Dtypes, bytes, picks, vectors, bit generators', ...numpy, rows: beside(OTHER_CALLS) },
  small: { title: '4 and 100 values a call', ...numpy, rows: SMALL.map((call) => besideNumpy(call, 200)) },
  singles: { title: 'One value a call', peer: 'd3-random', rows: SINGLES },
  python: { title: "Python's random module", peer: 'CPython', rows: PYTHON_CALLS },
  pins: {
    title: 'Pinned to numpy-1.18 or corrected-1',
    peer: 'NumPy',
    rows: beside([...pinned('numpy-1.18'), ...pinned('corrected-1')]),
  },
  plain: { title: 'Without WebAssembly', peer: 'NumPy', rows: beside(firstRegimes).map(withoutWasm) },
  covariances: { title: 'Large covariances', peer: 'NumPy', rows: beside([covariance(500, 1), covariance(100, 2000)]) },
  setup: { title: 'Seeding, spawning, select and huge populations', peer: 'NumPy', rows: SET_UP },
};
