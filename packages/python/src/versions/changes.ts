// Every change to the numbers of Python's random module, oldest first. The table in docs/python.md is tested against it.
import { log, pow } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { BY_SCALING } from '../integers/below.js';
import { hashBySum } from '../seeding/hashes.js';
import { power } from '../variates/overflow.js';
import type { Rules } from './rules.js';

/** One difference between a version of Python and the one before it. */
export interface PythonChange {
  /** A short, lasting name. */
  readonly id: string;
  /** The first version that has it, of those that `Random` follows. */
  readonly since: string;
  /** The methods that it reaches, directly or not. */
  readonly methods: readonly string[];
  /** The arguments for which it shows. */
  readonly trigger: string;
  /** What it moves. A `'refusal'` moves no number: on one side of the change the call throws. */
  readonly effect: 'last bits' | 'values' | 'values and position' | 'refusal';
  /** What was changed. */
  readonly reason: string;
}

interface Entry extends PythonChange {
  /** The parts that the versions before it had. */
  readonly before: Partial<Rules>;
}

export const CHANGES: readonly Entry[] = [
  {
    id: 'integers-by-rejection',
    since: '3.6',
    methods: ['randrange', 'randint', 'choice', 'shuffle', 'sample'],
    trigger: 'any',
    effect: 'values and position',
    reason: 'An integer is drawn as bits, and rejected if too large. It was a double, scaled and truncated.',
    before: { below: BY_SCALING },
  },
  {
    id: 'fraction-hash',
    since: '3.6',
    methods: ['seed'],
    trigger: 'a fraction',
    effect: 'values',
    reason: 'The hash of a float is its value modulo 2^61 − 1. It was a sum of its parts.',
    before: { hashFraction: hashBySum },
  },
  {
    id: 'text-digest',
    since: '3.6',
    methods: ['seed'],
    trigger: 'text or bytes',
    effect: 'refusal',
    reason: "The seed goes through SHA-512. It went through the platform's hash, so 2.7 refuses it here.",
    before: { digestsText: false },
  },
  {
    id: 'triangular-sqrt',
    since: '3.7',
    methods: ['triangular'],
    trigger: 'any, in about one value of 1,000',
    effect: 'last bits',
    reason: 'A square root took the place of a power of 0.5.',
    before: { root: (x) => pow(x, 0.5) },
  },
  {
    id: 'unit-gamma',
    since: '3.8',
    methods: ['gammavariate', 'betavariate'],
    trigger: 'a shape of 1',
    effect: 'values and position',
    reason: 'The variate is −log(1 − u). It was −log(u), with u drawn again if at most 1e-7.',
    before: { unitGamma: boundedExponential },
  },
  {
    id: 'pareto-power',
    since: '3.10',
    methods: ['paretovariate'],
    trigger: 'any',
    effect: 'last bits',
    reason: 'A negative power took the place of one over a positive power.',
    before: { inversePower: reciprocalOfPower },
  },
  {
    id: 'shuffle-function',
    since: '3.11',
    methods: ['shuffle'],
    trigger: 'a second argument',
    effect: 'refusal',
    reason: 'It no longer takes a function to draw with.',
    before: { shufflesByFunction: true },
  },
];

function boundedExponential(source: Source): number {
  for (;;) {
    const u = source.double();
    if (u > 1e-7) return -log(u);
  }
}

function reciprocalOfPower(x: number, y: number): number | undefined {
  const value = power(x, y);
  return value === undefined || value === 0 ? undefined : 1 / value;
}
