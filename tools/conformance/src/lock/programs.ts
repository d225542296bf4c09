// The programs of the stream lock: every method, with arguments for every branch. Add to them, and never edit one.
import type { Program, Step } from '../program.js';
import { LONG_PROGRAMS } from './long-programs.js';
import { BIT_GENERATORS, BOUNDS, big, CONTINUOUS, COVARIANCES, DISCRETE, each, programOf, WEIGHTS } from './regimes.js';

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
  ...each({ ranf: [[]], sample: [[]] }, { size: 4000 }),
  ...each({ tomaxint: [[]], negativeBinomial: [[1, 0]] }, { size: 4000, dtype: 'int64' }),
  ...['rand', 'randn'].map((method) => ({ method, args: [41, 101] })),
  ...[7, [1, 2, 3], { range: [700] }].map((seed) => ({ method: 'seed', args: [seed] })),
];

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
  ...LONG_PROGRAMS,
];
