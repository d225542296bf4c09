// The programs of the stream lock: every method, with arguments for every branch. Add to them, and never edit one.
import type { Program, Step } from '../program.js';

const big = (value: bigint): object => ({ bigint: String(value) });
const NAN = { float: 'NaN' };
const COV = [
  [2, 0.3, 0.1],
  [0.3, 1, 0.2],
  [0.1, 0.2, 3],
];
const WIDE_COV = Array.from({ length: 30 }, (_, i) =>
  Array.from({ length: 30 }, (_unused, j) => 1 / (1 + Math.abs(i - j))),
);
const COVARIANCES = [
  COV,
  WIDE_COV,
  [
    [1, 1],
    [1, 1],
  ],
  [
    [1, 0.5, 0.5],
    [0.5, 1, 0.5],
    [0.5, 0.5, 1],
  ],
  [
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 5],
  ],
];
const WEIGHTS = [0.1, 0, 0.25, 0.05, 0.6];
const SPREADS = [
  [1.5, 2.5],
  [-1e308, 1e308],
];

const CONTINUOUS: Record<string, unknown[][]> = {
  random: [[]],
  standardNormal: [[]],
  standardExponential: [[]],
  standardCauchy: [[]],
  standardGamma: [[0], [0.001], [0.4], [1], [3.5], [1e9], [1e25]],
  beta: [
    [0.4, 0.7],
    [0.001, 0.002],
    [0.001, 0.5],
    [0.001, 3],
    [2, 5],
    [0.5, 2],
    [1e308, 1e308],
  ],
  chisquare: [[0.01], [0.7], [9]],
  exponential: [[2.5]],
  f: [
    [3, 7],
    [0.001, 0.002],
    [1e200, 1e200],
  ],
  gamma: [
    [0.4, 2],
    [3.5, 0.5],
    [0.001, 1e100],
  ],
  gumbel: SPREADS,
  laplace: SPREADS,
  logistic: SPREADS,
  lognormal: [
    [0.5, 2],
    [-700, 20],
  ],
  noncentralChisquare: [
    [3, 0],
    [3, 2],
    [1.05, 2],
    [0.6, 2],
    [0.6, 90],
    [0.6, NAN],
    [0.5, 1e12],
    [0.5, 1e19],
  ],
  noncentralF: [
    [3, 4, 2],
    [0.6, 4, 2],
    [0.01, 0.01, 1],
    [5, 1e200, 1e200],
  ],
  normal: SPREADS,
  pareto: [[0.5], [3]],
  power: [[0.5], [3]],
  rayleigh: [[2]],
  standardT: [[0.01], [0.8], [12]],
  triangular: [
    [-1, 0.5, 3],
    [0, 1e200, 3e200],
    [0, 1e-200, 3e-200],
  ],
  uniform: [[-2, 7]],
  vonmises: [
    [0, 0],
    [1, 1e-6],
    [1, 0.7],
    [9, 60],
    [1, 1e5],
    [3.1415, 1e7],
    [1e20, 2],
    [0, NAN],
  ],
  wald: [
    [1, 2],
    [1e12, 1],
    [1e200, 1e200],
    [1e160, 1e-10],
  ],
  weibull: [[0], [0.6], [4]],
};

const DISCRETE: Record<string, unknown[][]> = {
  binomial: [
    [0, 0.5],
    [9, 0],
    [9, 1],
    [20, 0.3],
    [25, 0.85],
    [100, 0.4],
    [1000, 0.3],
    [1e5, 0.7],
    [1e17, 5e-17],
    [1e18, 1e-16],
    [big(2n ** 63n - 1n), 0.5],
  ],
  geometric: [[1], [0.4], [0.1], [1e-15], [1e-30]],
  hypergeometric: [
    [10, 5, 9],
    [5, 10, 3],
    [20, 30, 45],
    [0, 9, 4],
    [500, 700, 200],
    [9000, 500, 9200],
    [9e8, 8e8, 1e8],
    [2e9, 5e9, 6e9],
    [2 ** 48, 2 ** 47, 12],
    [2 ** 55, 2 ** 55, 9],
    [2 ** 61, 2 ** 60, 2 ** 59],
  ],
  logseries: [[0], [0.6], [0.9999], [0.9999999999999]],
  negativeBinomial: [
    [3, 0.4],
    [0.01, 0.05],
    [4, 1],
    [5, 1e-16],
  ],
  poisson: [[0], [4], [10], [100], [1e9], [1e16]],
  zipf: [[1.05], [1.7], [9], [2000]],
};

const BOUNDS: [dtype: string, low: unknown, high: unknown][] = [
  ['bool', 0, 2],
  ['int8', -100, 100],
  ['uint8', 0, 256],
  ['int16', -5, 40],
  ['uint16', 0, 40000],
  ['int32', -7, 2e9],
  ['uint32', 0, 2 ** 32],
  ['int64', 3, 4],
  ['int64', 0, 1000],
  ['int64', 0, 2 ** 32],
  ['int64', -5, 3e15],
  ['uint64', 0, big(2n ** 64n)],
  ['uint64', 1, big(3n * 2n ** 62n)],
];

function each(table: Record<string, unknown[][]>, options: Record<string, unknown>): Step[] {
  return Object.entries(table).flatMap(([method, rows]) => rows.map((args) => ({ method, args, options })));
}

function sharedSteps(integers: string): Step[] {
  return [
    ...each(CONTINUOUS, { size: 4000 }),
    ...each(DISCRETE, { size: 4000, dtype: 'int64' }),
    ...each({ standardNormal: [[]], standardExponential: [[]], binomial: [[1000, 0.3]] }, { size: 400_000 }),
    ...each(
      {
        gamma: [
          [
            [0.5, 1, 2],
            [[1], [3]],
          ],
        ],
        binomial: [[[5, 500, 0], 0.3]],
        [integers]: [[0, [9, 2 ** 32, 2 ** 40]]],
      },
      { size: [500, 2, 3] },
    ),
    ...BOUNDS.map(([dtype, ...args]) => ({ method: integers, args, options: { dtype, size: 4001 } })),
    ...each(
      { dirichlet: [[[1, 2.5, 4]], [[0.2, 3]], [[0.05, 0.02, 0.001]], [[1, 0.001]], [[1e308, 1e308]]] },
      { size: 2000 },
    ),
    ...each(
      {
        multinomial: [
          [100, [0.2, 0, 0.3, 0.5]],
          [0, [0.5, 0.5]],
          [1e17, [5e-17, 0.3, 0.7]],
        ],
      },
      { size: 1000, dtype: 'int64' },
    ),
    ...each({ multivariateNormal: COVARIANCES.map((cov) => [cov.map((_, i) => i), cov]) }, { size: 200 }),
    ...each({ choice: [[1000], [[2.5, 3.5, 9.5]]] }, { size: 4000 }),
    ...each({ choice: [[5]] }, { size: 4000, p: WEIGHTS }),
    ...each({ choice: [[5]] }, { size: 4, p: WEIGHTS, replace: false }),
    ...each({ choice: [[400], [12_000]] }, { size: 300, replace: false }),
    ...each(
      {
        shuffle: [[{ range: [5000] }], [{ ndarray: [9, 2] }], [{ ndarray: [9, 0] }]],
        permutation: [[5000], [{ range: [9, 2] }]],
      },
      {},
    ),
    ...[0, 1, 4001].map((length) => ({ method: 'bytes', args: [length] })),
  ];
}

const GENERATOR_STEPS: Step[] = [
  ...sharedSteps('integers'),
  ...each({ random: [[]], standardGamma: [[1e-4], [0.4], [1], [3.5], [1e8]] }, { size: 4001, dtype: 'float32' }),
  ...each({ standardNormal: [[]], standardExponential: [[]] }, { size: 200_001, dtype: 'float32' }),
  ...['float64', 'float32'].flatMap((dtype) =>
    each({ standardExponential: [[]] }, { size: 4001, method: 'inv', dtype }),
  ),
  ...each(
    {
      beta: [
        [1e-200, 3e-200],
        [5e-324, 5e-324],
      ],
      dirichlet: [[[0.05, 0.05, 0, 0]], [[0]], [[2, 0, 1]]],
      uniform: [[5, 1]],
    },
    { size: 1000 },
  ),
  ...each({ integers: [[1, 6]] }, { size: 4000, endpoint: true }),
  ...each(
    {
      multinomial: [
        [
          [[3], [500]],
          [
            [0.2, 0.8],
            [0.6, 0.4],
          ],
        ],
      ],
    },
    { size: [500, 2, 2] },
  ),
  ...['marginals', 'count'].flatMap((method) =>
    each(
      {
        multivariateHypergeometric: [
          [[16, 8, 4], 6],
          [[300, 0, 500, 40], 600],
        ],
      },
      { size: 500, method },
    ),
  ),
  ...each({ multivariateHypergeometric: [[[4e18, 3e9, 1e18, 7], 1e18]] }, { size: 500, dtype: 'int64' }),
  ...['eigh', 'cholesky'].flatMap((method) =>
    each({ multivariateNormal: COVARIANCES.map((cov) => [cov.map(() => 0), cov]) }, { size: 200, method }),
  ),
  ...each({ choice: [[400], [12_000], [2 ** 32], [2 ** 40]] }, { size: 300, replace: false, shuffle: false }),
  ...each(
    {
      choice: [[{ range: [3, 60] }]],
      permuted: [[{ range: [30, 60] }]],
      permutation: [[{ range: [3, 60] }]],
      shuffle: [[{ range: [3, 60] }]],
    },
    { axis: 1 },
  ),
  ...each({ permuted: [[{ range: [30, 60] }]], select: [[100]] }, {}),
  ...each({ select: [[100], [[1, 2, 3, 4, 5]]] }, { nsample: 3, size: 1000 }),
  ...each({ select: [[5]] }, { nsample: 3, size: 1000, p: WEIGHTS }),
  { method: 'spawn', args: [3] },
];

const LEGACY_STEPS: Step[] = [
  ...sharedSteps('randint'),
  ...each(
    { randomSample: [[]], randomIntegers: [[6], [-3, 3]], uniform: [[5, 1]], beta: [[1e-200, 3e-200]] },
    { size: 4000 },
  ),
  ...each({ tomaxint: [[]], negativeBinomial: [[1, 0]] }, { size: 4000, dtype: 'int64' }),
  ...['rand', 'randn'].map((method) => ({ method, args: [41, 101] })),
  ...[7, [1, 2, 3], { range: [700] }].map((seed) => ({ method: 'seed', args: [seed] })),
];

function programOf(kind: Program['class'], bitGenerator: string | undefined, step: Step, ending: Step[]): Program {
  const written = JSON.stringify([...(step.args ?? []), ...(step.options ? [step.options] : [])]).replaceAll('"', '');
  const label = written.length > 120 ? `${written.slice(0, 50)}…${written.slice(-60)}` : written;
  return {
    id: `${kind}(${bitGenerator ?? ''}).${step.method}${label}`,
    class: kind,
    bitGenerator,
    seed: 20260,
    calls: [step, ...ending],
  };
}

/** Each program ends with draws that show the position, the half-word and the cached normal. */
function drawing(kind: 'Generator' | 'RandomState', integers: string, steps: Step[]): Program[] {
  const ending = [
    { method: integers, args: [0, 1000003, 3] },
    { method: 'standardNormal', args: [] },
  ];
  const onOtherBits = [
    ...each(
      {
        random: [[]],
        standardNormal: [[]],
        [integers]: [
          [0, 1000],
          [0, 2 ** 40],
        ],
      },
      { size: 4001 },
    ),
  ];
  return [
    ...steps.map((step) => programOf(kind, undefined, step, ending)),
    ...BIT_GENERATORS.flatMap((name) => onOtherBits.map((step) => programOf(kind, name, step, ending))),
  ];
}

const BIT_GENERATORS = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];

function bitSteps(name: string): Step[] {
  return [
    { method: 'randomRaw', args: [20_000] },
    { method: 'spawn', args: [3] },
    ...(name === 'SFC64' ? [] : [{ method: 'jumped', args: [2] }]),
    ...(name === 'SFC64' || name === 'MT19937' ? [] : [{ method: 'advance', args: [big(3n ** 70n)] }]),
  ];
}

export const LOCK_PROGRAMS: readonly Program[] = [
  ...drawing('Generator', 'integers', GENERATOR_STEPS),
  ...drawing('RandomState', 'randint', LEGACY_STEPS),
  ...BIT_GENERATORS.flatMap((name) =>
    bitSteps(name).map((step) => programOf('BitGenerator', name, step, [{ method: 'randomRaw', args: [9] }])),
  ),
  ...[
    { method: 'generateState', args: [700] },
    { method: 'spawn', args: [3] },
  ].map((step) => programOf('SeedSequence', undefined, step, [{ method: 'generateState', args: [9, 'uint64'] }])),
];
