// Arguments for every branch of every method, and how a call becomes a program. Add to them, and never edit one.
import type { Program, Step } from '../program.js';

export const big = (value: bigint): object => ({ bigint: String(value) });
const NAN = { float: 'NaN' };
export const COV = [
  [2, 0.3, 0.1],
  [0.3, 1, 0.2],
  [0.1, 0.2, 3],
];
const WIDE_COV = Array.from({ length: 30 }, (_, i) =>
  Array.from({ length: 30 }, (_unused, j) => 1 / (1 + Math.abs(i - j))),
);
export const COVARIANCES = [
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
export const WEIGHTS = [0.1, 0, 0.25, 0.05, 0.6];
const SPREADS = [
  [1.5, 2.5],
  [-1e308, 1e308],
];

export const CONTINUOUS: Record<string, unknown[][]> = {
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

export const DISCRETE: Record<string, unknown[][]> = {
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

export const BOUNDS: [dtype: string, low: unknown, high: unknown][] = [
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

export function each(table: Record<string, unknown[][]>, options: Record<string, unknown>): Step[] {
  return Object.entries(table).flatMap(([method, rows]) => rows.map((args) => ({ method, args, options })));
}

export const BIT_GENERATORS = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];

export function programOf(
  kind: Program['class'],
  bitGenerator: string | undefined,
  step: Step,
  ending: Step[],
): Program {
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
