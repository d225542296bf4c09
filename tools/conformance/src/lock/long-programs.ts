// Bulk calls that cross many blocks, from an odd position: after half a word, and with a normal cached. They take
// turns on the bit generators. Add to them, and never edit one.
import type { Program, Step } from '../program.js';
import { BIT_GENERATORS, BOUNDS, big, CONTINUOUS, COV, DISCRETE, each, programOf, WEIGHTS } from './regimes.js';

const size = 20_011;

const from = (first: number, step: number): object => ({ scattered: [first, step, size] });
const SIGNED = from(-5, 0.01);
const POSITIVE = from(0.05, 0.01);
const ABOVE_ONE = from(1.25, 0.01);
const CHANCE = from(0.001, 0.00098);

const CONTINUOUS_ARRAYS: Record<string, unknown[][]> = {
  ...Object.fromEntries(
    ['standardGamma', 'chisquare', 'exponential', 'pareto', 'power', 'rayleigh', 'standardT', 'weibull'].map((law) => [
      law,
      [[POSITIVE]],
    ]),
  ),
  ...Object.fromEntries(
    ['gumbel', 'laplace', 'logistic', 'lognormal', 'normal', 'vonmises'].map((law) => [law, [[SIGNED, POSITIVE]]]),
  ),
  ...Object.fromEntries(
    ['beta', 'f', 'gamma', 'noncentralChisquare', 'wald'].map((law) => [
      law,
      [
        [POSITIVE, CHANCE],
        [ABOVE_ONE, 2.5],
      ],
    ]),
  ),
  noncentralF: [[POSITIVE, ABOVE_ONE, CHANCE]],
  triangular: [[-6, SIGNED, from(6, 0.5)]],
  uniform: [[SIGNED, from(6, 0.5)]],
};

const DISCRETE_ARRAYS: Record<string, unknown[][]> = {
  binomial: [
    [1, CHANCE],
    [from(0, 1), CHANCE],
    [from(5, 1000), 0.3],
  ],
  geometric: [[CHANCE]],
  hypergeometric: [[from(0, 1), from(1100, 3), from(1, 1)]],
  logseries: [[CHANCE]],
  negativeBinomial: [[POSITIVE, CHANCE]],
  poisson: [[POSITIVE], [from(0, 0.5)]],
  zipf: [[ABOVE_ONE]],
};

/** All the regimes of each law side by side in one call. */
function mixed(table: Record<string, unknown[][]>, options: Record<string, unknown>): Step[] {
  return Object.entries(table)
    .filter(([, rows]) => rows.length > 1)
    .map(([method, rows]) => ({
      method,
      args: rows[0].map((_, parameter) => rows.map((row) => row[parameter])),
      options: { ...options, size: [Math.ceil(size / rows.length), rows.length] },
    }));
}

function sharedSteps(integers: string): Step[] {
  const rows = { size: 5003 };
  return [
    ...each(CONTINUOUS, { size }),
    ...each(DISCRETE, { size, dtype: 'int64' }),
    ...each(DISCRETE, { size }),
    ...each({ ...CONTINUOUS_ARRAYS, ...DISCRETE_ARRAYS }, {}),
    ...mixed(CONTINUOUS, {}),
    ...mixed(DISCRETE, { dtype: 'int64' }),
    ...BOUNDS.map(([dtype, ...args]) => ({ method: integers, args, options: { dtype, size } })),
    ...each({ [integers]: [[1000], [-5, 3e15], [from(-9, 1), from(1001, 7)], [0, from(1, 8e6)]] }, { size }),
    ...['int16', 'uint32', 'int64'].flatMap((dtype) => each({ [integers]: [[from(1, 30)]] }, { dtype })),
    ...each({ [integers]: [[big(-(2n ** 62n)), [3, big(2n ** 62n)]]] }, { size: [10_007, 2], dtype: 'int64' }),
    ...each({ dirichlet: [[[1, 2.5, 4, 9]], [[0.2, 3, 0.7, 1]], [[0.05, 0.02, 0.001, 0.09]]] }, rows),
    ...each(
      { multinomial: [20, 5000].map((n) => [n, [0.2, 0, 0.3, 0.5]]), multivariateNormal: [[[1, 2, 3], COV]] },
      rows,
    ),
    ...each({ choice: [[1000], [[2.5, 3.5, 9.5]]] }, { size }),
    ...each({ choice: [[5]] }, { size, p: WEIGHTS }),
    ...each({ choice: [[30_000]] }, { size, replace: false }),
    ...each({ shuffle: [[{ range: [size] }]], permutation: [[size]], bytes: [[4 * size + 1]] }, {}).map(
      ({ method, args }) => ({ method, args }),
    ),
  ];
}

const GENERATOR_STEPS: Step[] = [
  ...sharedSteps('integers'),
  ...each(
    { random: [[]], standardNormal: [[]], standardExponential: [[]], standardGamma: [[0.4], [1], [3.5], [POSITIVE]] },
    { size, dtype: 'float32' },
  ),
  ...['float64', 'float32'].flatMap((dtype) => each({ standardExponential: [[]] }, { size, method: 'inv', dtype })),
  ...['marginals', 'count'].flatMap((method) =>
    each({ multivariateHypergeometric: [6, 90].map((n) => [[30, 50, 40, 10], n]) }, { size: 5003, method }),
  ),
  ...each({ select: [[100]] }, { nsample: 4, size: 5003 }),
  ...each({ permuted: [[{ range: [201, 101] }]] }, { axis: 1 }),
];

const LEGACY_STEPS: Step[] = [
  ...sharedSteps('randint'),
  ...each({ randomSample: [[]], randomIntegers: [[6]] }, { size }),
  ...each({ tomaxint: [[]] }, { size, dtype: 'int64' }),
];

function long(kind: 'Generator' | 'RandomState', integers: string, steps: Step[]): Program[] {
  const ending = [{ method: integers, args: [0, 1000003, 3] }, { method: 'standardNormal' }];
  const lead = [{ method: 'bytes', args: [1] }, { method: 'standardNormal' }];
  return steps.map((step) => {
    const turn = JSON.stringify(step).length % BIT_GENERATORS.length;
    const program = programOf(kind, BIT_GENERATORS[turn], step, ending);
    return { ...program, id: `long ${program.id}`, lead };
  });
}

export const LONG_PROGRAMS: readonly Program[] = [
  ...long('Generator', 'integers', GENERATOR_STEPS),
  ...long('RandomState', 'randint', LEGACY_STEPS),
];
