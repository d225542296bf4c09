// The chosen programs: every method, each of its regimes and their edges, and every kind of seed.
import { big, type Call, type Program, type Value } from './program.js';

const INFINITY = { float: 'Infinity' };
const NAN = { float: 'NaN' };

const SEEDS: Value[][] = [
  ...[0, 1, -1, 42, 2 ** 31, 2 ** 32 - 1, 2 ** 32, -(2 ** 53 - 1)].map((seed) => [seed]),
  ...[2n ** 64n, -(10n ** 40n), 2n ** 96n + 1n].map((seed) => [big(seed)]),
  ...[0.5, -0.5, 0.1, -123.456, 5e-324, 1e-300, 2 ** 51 + 0.5, -(2 ** -61), 1700000000.123].map((seed) => [seed]),
  ...['', 'text', '\0\0\0\0\0a', 'naïve 日本 😀'].flatMap((seed) => [[seed], [seed, 1]]),
  ...[111, 112, 128, 2600].map((length) => ['seed'.repeat(length).slice(0, length)]),
  ...[[], [0], [0, 0, 0, 0, 255, 128, 1]].flatMap((bytes) => [[{ bytes }], [{ bytes }, 1]]),
  ['\ud800'],
];

/** The positional arguments of each method. */
// biome-ignore format: a table
const ARGUMENTS: Record<string, Value[][]> = {
  random: [[]],
  getrandbits: [[0], [1], [31], [32], [33], [53], [64], [65], [200], [-1]],
  randbytes: [[0], [1], [3], [4], [7], [64], [-1]],
  randrange: [
    [1], [2], [10], [2 ** 31], [2 ** 32 - 1], [2 ** 32], [2 ** 53 - 1], [2 ** 53], [-5, 5], [0, 100, 7], [100, -100, -3],
    [-(2 ** 53) + 1, 2 ** 53 - 1], [2 ** 53 - 1, -(2 ** 53) + 1, -3], [big(10n)], [big(2n ** 64n)], [big(2n ** 64n - 1n)],
    [big(2n ** 70n + 1n)], [big(2n ** 1030n - 2n ** 1010n)], [big(-(10n ** 30n)), big(10n ** 30n), big(10n ** 9n + 7n)],
    [0], [5, 5], [0, 10, -1], [0, 10, 0], [2.5],
  ],
  randint: [[1, 6], [7, 7], [0, 255], [-(2 ** 31), 2 ** 31 - 1], [0, 2 ** 53 - 1], [1, big(10n ** 25n)], [2, 1]],
  choice: [[[7]], [{ list: 10 }], [{ list: 1024 }], ['abcdef'], [[]]],
  shuffle: [[[]], [[1]], [{ list: 2 }], [{ list: 52 }], [{ list: 52 }, 'random']],
  sample: [
    [{ list: 21 }, 5], [{ list: 22 }, 5], [{ list: 85 }, 6], [{ list: 86 }, 21], [{ list: 277 }, 22], [278, 85], [10, 10],
    [0, 0], ['abcdef', 3], [10 ** 7, 60], [2 ** 53, 3], [big(2n ** 63n - 1n), 4], [big(30n), 4], [3, 4], [3, -1],
  ],
  uniform: [[0, 1], [2.5, -10], [-1e308, 1e308], [NAN, 1]],
  triangular: [[], [0, 10], [0, 10, 3], [10, 0.5, 3], [0, 1, 0], [0, 1, 1], [0, 1, 5], [0, 1, -5], [2, 2], [2, 2, 2]],
  gauss: [[], [0, 1], [100, -15.5], [1, 0], [0, INFINITY]],
  normalvariate: [[], [0, 1], [100, 15.5]],
  lognormvariate: [[0, 1], [-745, 3], [705, 3], [INFINITY, 1]],
  expovariate: [[], [0.2], [-3], [1e-310], [0]],
  vonmisesvariate: [[0, 0], [1, 1e-6], [0, 2e-6], [3, 1], [-20, 4], [1, 1e6], [1, -1]],
  gammavariate: [[1e-3, 1], [0.5, 2], [0.999, 1], [1, 3], [1.001, 1], [2, 0.5], [200, 1], [1e20, 1], [0, 1], [1, -1]],
  betavariate: [[1e-4, 1e-4], [0.5, 0.5], [1, 1], [1, 3], [2, 5], [0, 1]],
  paretovariate: [[1], [2.5], [-3], [0.003], [-0.003], [0]],
  weibullvariate: [[1, 1], [2, 1.5], [-1, -0.5], [1, 0.001], [1, 0]],
  binomialvariate: [
    [], [0, 0.3], [1, 0.9], [9, 0], [9, 1], [19, 0.5], [20, 0.5], [100, 0.03], [100, 0.97], [1000, 0.3], [1e9, 0.7],
    [1e15, 5e-15], [1e15, 0.4], [100, 1e-20], [big(10n ** 17n), 9e-17], [big(10n ** 20n + 1n), 0.6], [-1, 0.5], [5, 1.5],
    [5, NAN],
  ],
};

const WITH_KEYWORDS: Call[] = [
  { method: 'choices', args: [{ list: 10 }] },
  { method: 'choices', args: ['a😀c'], keywords: { k: 9 } },
  { method: 'choices', args: [[]], keywords: { k: 0 } },
  { method: 'choices', args: [[]] },
  { method: 'choices', args: [{ list: 4 }, [0.1, 0, 0.7, 0.2]], keywords: { k: 9 } },
  { method: 'choices', args: [{ list: 4 }, null], keywords: { cumWeights: [1, 4, 4, 9], k: 9 } },
  { method: 'choices', args: [{ list: 4 }], keywords: { weights: [5, -2, 3, 1], k: 9 } },
  { method: 'choices', args: [{ list: 3 }, [big(10n ** 30n + 1n), big(10n ** 30n), 2.5e30]], keywords: { k: 9 } },
  { method: 'choices', args: [{ list: 3 }, [1, 2]] },
  { method: 'choices', args: [{ list: 2 }, [1, 2]], keywords: { cumWeights: [1, 3] } },
  { method: 'sample', args: [{ list: 9 }], keywords: { k: 4 } },
  { method: 'sample', args: ['abc', 6], keywords: { counts: [1, 2, 3] } },
  { method: 'sample', args: [4, 9], keywords: { counts: [0, 1000, 0, 500] } },
  { method: 'sample', args: [2, 9], keywords: { counts: [big(2n ** 60n), 2 ** 53] } },
  { method: 'sample', args: ['abc', 7], keywords: { counts: [1, 2, 3] } },
];

/** It ends with the state, and so checks how much was drawn. */
function program(...calls: Call[]): Program {
  const label = ({ method, args = [], keywords }: Call): string =>
    `${method}${JSON.stringify(keywords ? [...args, keywords] : args).replaceAll('"', '')}`;
  const id = calls.map(label).join(' ');
  return {
    id: id.length > 100 ? `${id.slice(0, 90)}…${id.length}` : id,
    calls: [...calls, { method: 'getstate' }, { method: 'random' }],
  };
}

export const PROGRAMS: Program[] = [
  ...SEEDS.map((args) => program({ method: 'seed', args })),
  ...Object.entries(ARGUMENTS).flatMap(([method, lists]) => lists.map((args) => program({ method, args, times: 60 }))),
  ...WITH_KEYWORDS.map((call) => program({ ...call, times: 20 })),
  // Long runs, for what is rare: a square root's last bit, hard cases of a sine, the slow test of a binomial.
  program({ method: 'triangular', args: [0, 1, 0.25], times: 6000 }),
  program({ method: 'gauss', args: [0.5, 2], times: 6001 }),
  program({ method: 'binomialvariate', args: [50, 0.4], times: 2000 }),
  program({ method: 'shuffle', args: [{ list: 5000 }] }),
  program({ method: 'gauss', args: [0, 1] }, { method: 'random' }, { method: 'gauss', args: [5, 2] }),
  program({ method: 'gauss', args: [0, 1] }, { method: 'seed', args: [1] }, { method: 'gauss', args: [0, 1] }),
];
