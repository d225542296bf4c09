// Everyday arguments for every regime of every law. The laws are listed by the libraries, so a new one does not
// compile until it has a line here.

import type { Assembled } from '@samestream/core/internal';
import { GENERATOR_RECIPES } from '@samestream/generator/internal';
import { type Call, type Made, scattered } from './row.js';

export const SIZE = 200_000;

/** The options `dtype` and `method` reach these, and so do the rows of other groups. */
type Variant = `${string}32` | 'inverseExponential';
type LawName = Exclude<keyof Assembled<typeof GENERATOR_RECIPES>['methods'], Variant>;

const from = (first: number, last: number): Made => scattered(first, last, SIZE);
const SIGNED = from(-5, 5);
const POSITIVE = from(0.5, 10);
const CHANCE = from(0.01, 0.99);

/** For each law, its regimes with single numbers, and then with arrays. */
const ARGUMENTS: Record<LawName, [regimes: number[][], arrays: unknown[][]]> = {
  random: [[[]], []],
  standardNormal: [[[]], []],
  standardExponential: [[[]], []],
  standardCauchy: [[[]], []],
  standardGamma: [[[3.7], [1], [0.3]], [[POSITIVE]]],
  beta: [
    [
      [3, 1.5],
      [0.6, 2.5],
      [0.4, 0.7],
      [0.004, 0.006],
    ],
    [
      [POSITIVE, 2],
      [CHANCE, CHANCE],
    ],
  ],
  chisquare: [[[7], [1]], [[POSITIVE]]],
  exponential: [[[1.5]], [[POSITIVE]]],
  f: [
    [
      [5, 12],
      [1, 8],
    ],
    [[POSITIVE, 9]],
  ],
  gamma: [
    [
      [9, 0.5],
      [0.7, 2],
    ],
    [[POSITIVE, POSITIVE]],
  ],
  gumbel: [[[1, 2]], [[SIGNED, POSITIVE]]],
  laplace: [[[1, 2]], [[SIGNED, POSITIVE]]],
  logistic: [[[1, 2]], [[SIGNED, POSITIVE]]],
  lognormal: [[[0.5, 0.8]], [[SIGNED, CHANCE]]],
  noncentralChisquare: [
    [
      [4, 3],
      [0.8, 3],
    ],
    [[from(2, 12), POSITIVE]],
  ],
  noncentralF: [[[4, 9, 2]], [[4, 9, POSITIVE]]],
  normal: [[[-3, 0.4]], [[SIGNED, POSITIVE]]],
  pareto: [[[3]], [[POSITIVE]]],
  power: [[[2.5]], [[POSITIVE]]],
  rayleigh: [[[2]], [[POSITIVE]]],
  standardT: [[[6], [1.5]], [[POSITIVE]]],
  triangular: [[[-1, 0.5, 3]], [[-6, SIGNED, 7]]],
  uniform: [[[-1, 3]], [[SIGNED, from(6, 9)]]],
  vonmises: [
    [
      [0.5, 2],
      [0, 300],
      [0, 0],
      [1, 2e6],
    ],
    [[SIGNED, POSITIVE]],
  ],
  wald: [[[2, 3]], [[POSITIVE, POSITIVE]]],
  weibull: [[[1.7]], [[POSITIVE]]],
  binomial: [
    [
      [1, 0.3],
      [50, 0.8],
      [400, 0.25],
      [1e6, 0.6],
    ],
    [
      [1, CHANCE],
      [from(1, 1009), CHANCE],
    ],
  ],
  geometric: [[[0.5], [0.05]], [[CHANCE]]],
  hypergeometric: [
    [
      [15, 25, 7],
      [80, 150, 60],
      [4e4, 9e4, 3000],
    ],
    [[from(20, 1028), 700, from(10, 1018)]],
  ],
  logseries: [[[0.4], [0.95]], [[CHANCE]]],
  negativeBinomial: [
    [
      [5, 0.4],
      [20, 0.1],
    ],
    [[POSITIVE, CHANCE]],
  ],
  poisson: [
    [[0.7], [7], [30], [5e4]],
    [[POSITIVE], [from(1, 300)]],
  ],
  zipf: [[[1.6], [3]], [[from(1.8, 4)]]],
};

const LAWS = Object.keys(GENERATOR_RECIPES).filter((name): name is LawName => name in ARGUMENTS);

/** Every regime, or the first `most` of each law. */
export function regimes(api: Call['api'], size = SIZE, most = Infinity): Call[] {
  return LAWS.flatMap((method) => ARGUMENTS[method][0].slice(0, most).map((args) => ({ api, method, args, size })));
}

export function withArrays(api: Call['api']): Call[] {
  const integers = api === 'Generator' ? 'integers' : 'randint';
  return [
    ...LAWS.flatMap((method) => ARGUMENTS[method][1].map((args) => ({ api, method, args, count: SIZE }))),
    { api, method: integers, args: [from(-1008, 0), from(5, 5045)], count: SIZE },
  ];
}
