// What is measured. Every bulk result is freshly allocated, unless its row says `out`.
import { MT19937, PCG64, PCG64DXSM, Philox, SFC64 } from '@samestream/bit-generators';
import { pin } from '@samestream/compat';
import { defaultRng, Generator, useWasm } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import * as numpyTs from 'numpy-ts';
import { type Draw, PEERS, type ScalarPeers } from './peers.js';
import { filling, summing } from './timing.js';

type Task = () => unknown;

export interface Row {
  readonly name: string;
  /** How many values, or calls, one run makes. */
  readonly count: number;
  readonly ours: Task;
  /** A Python expression, over the names in python/timer.py. */
  readonly numpy?: string;
  readonly peers: Readonly<Record<string, Task>>;
}

const N = 1_000_000;
const rng = defaultRng(1);
const legacy = new RandomState(1);
const out = new Float64Array(N);
const weights = Array.from({ length: 1000 }, (_, i) => (i + 1) / 500500);
const varying = out.map((_, i) => 1 + (i % 1000) / 100);
const ts = numpyTs.random;
const tsRng = ts.default_rng(1);
const oldRng = pin('numpy-1.18').defaultRng(1);

function mapped(peers: ScalarPeers, task: (draw: Draw) => Task): Record<string, Task> {
  return Object.fromEntries(Object.entries(peers).map(([name, draw]) => [name, task(draw)]));
}

/** numpy-ts keeps its results in WebAssembly memory until they are disposed of. */
function disposing(task: Task): Task {
  return () => (task() as { dispose?(): void }).dispose?.();
}

function bulk(name: string, ours: Task, numpy?: string, inNumpyTs?: Task, others: ScalarPeers = {}): Row {
  const peers = {
    ...(inNumpyTs && { 'numpy-ts': disposing(inNumpyTs) }),
    ...mapped(others, (draw) => filling(N, draw)),
  };
  return { name, count: N, ours, numpy, peers };
}

function scalar(name: string, draw: Draw, others: ScalarPeers): Row {
  return { name, count: N, ours: summing(N, draw), peers: mapped(others, (peer) => summing(N, peer)) };
}

function withoutWasm(task: Task): Task {
  return () => {
    useWasm(false);
    task();
    useWasm(true);
  };
}

/** Where numpy-ts has a law only in its legacy API, that is what is timed. */
const BULK: Row[] = [
  bulk(
    'random',
    () => rng.random(N),
    'rng.random(N)',
    () => tsRng.random(N),
    PEERS.random,
  ),
  bulk(
    'standardNormal',
    () => rng.standardNormal(N),
    'rng.standard_normal(N)',
    () => tsRng.standard_normal(N),
    PEERS.normal(0, 1),
  ),
  bulk(
    'normal(1, 2)',
    () => rng.normal(1, 2, N),
    'rng.normal(1, 2, N)',
    () => tsRng.normal(1, 2, N),
    PEERS.normal(1, 2),
  ),
  bulk(
    'exponential(2)',
    () => rng.exponential(2, N),
    'rng.exponential(2, N)',
    () => tsRng.exponential(2, N),
    PEERS.exponential,
  ),
  ...[2.5, 0.5].map((k) =>
    bulk(
      `gamma(${k})`,
      () => rng.gamma(k, 1, N),
      `rng.gamma(${k}, 1, N)`,
      () => ts.gamma(k, 1, N),
      PEERS.gamma(k),
    ),
  ),
  bulk(
    'beta(2, 5)',
    () => rng.beta(2, 5, N),
    'rng.beta(2, 5, N)',
    () => ts.beta(2, 5, N),
    PEERS.beta,
  ),
  bulk(
    'lognormal',
    () => rng.lognormal(0, 1, N),
    'rng.lognormal(0, 1, N)',
    () => ts.lognormal(0, 1, N),
    PEERS.lognormal,
  ),
  bulk(
    'integers(0, 1000)',
    () => rng.integers(0, 1000, N),
    'rng.integers(0, 1000, N)',
    () => tsRng.integers(0, 1000, N),
    PEERS.integers,
  ),
  ...[4, 100].map((lam) =>
    bulk(
      `poisson(${lam})`,
      () => rng.poisson(lam, N),
      `rng.poisson(${lam}, N)`,
      () => tsRng.poisson(lam, N),
      PEERS.poisson(lam),
    ),
  ),
  ...[
    [20, 0.3],
    [1000, 0.4],
  ].map(([n, p]) =>
    bulk(
      `binomial(${n}, ${p})`,
      () => rng.binomial(n, p, N),
      `rng.binomial(${n}, ${p}, N)`,
      () => tsRng.binomial(n, p, N),
      PEERS.binomial(n, p),
    ),
  ),
  bulk(
    'hypergeometric(500, 700, 200)',
    () => rng.hypergeometric(500, 700, 200, N),
    'rng.hypergeometric(500, 700, 200, N)',
    () => ts.hypergeometric(500, 700, 200, N),
    PEERS.hypergeometric,
  ),
  bulk(
    'permutation',
    () => rng.permutation(N),
    'rng.permutation(N)',
    () => tsRng.permutation(N),
  ),
  bulk(
    'choice, 1,000 weights',
    () => rng.choice(1000, { size: N, p: weights }),
    'rng.choice(1000, N, p=weights)',
    () => tsRng.choice(1000, N, true, weights),
  ),
  bulk(
    'dirichlet([1, 2, 3, 4])',
    () => rng.dirichlet([1, 2, 3, 4], N / 4),
    'rng.dirichlet([1, 2, 3, 4], N // 4)',
    () => ts.dirichlet([1, 2, 3, 4], N / 4),
  ),
  bulk(
    'multivariateHypergeometric',
    () => rng.multivariateHypergeometric([300, 500, 400, 100], 200, N / 4),
    'rng.multivariate_hypergeometric([300, 500, 400, 100], 200, N // 4)',
  ),
  bulk(
    'legacy rand',
    () => legacy.rand(N),
    'legacy.rand(N)',
    () => ts.rand(N),
  ),
  bulk(
    'legacy randn',
    () => legacy.randn(N),
    'legacy.randn(N)',
    () => ts.randn(N),
  ),
  bulk(
    'legacy randint(0, 1000)',
    () => legacy.randint(0, 1000, N),
    'legacy.randint(0, 1000, N)',
    () => ts.randint(0, 1000, N),
  ),
];

const SCALAR: Row[] = [
  scalar('nothing', () => 0.5, {}),
  scalar('random()', () => rng.random(), PEERS.random),
  scalar('normal()', () => rng.normal(), PEERS.normal(0, 1)),
  scalar('integers(0, 1000)', () => rng.integers(0, 1000), PEERS.integers),
  scalar('gamma(2.5)', () => rng.gamma(2.5), PEERS.gamma(2.5)),
  scalar('poisson(100)', () => rng.poisson(100), PEERS.poisson(100)),
];

const OTHER: Row[] = [
  bulk('nothing: a fresh array, filled', () => new Float64Array(N).fill(1), 'np.ones(N)'),
  bulk('random, out', () => rng.random({ out }), 'rng.random(out=out)'),
  bulk('standardNormal, out', () => rng.standardNormal({ out }), 'rng.standard_normal(out=out)'),
  bulk('standardExponential, out', () => rng.standardExponential({ out }), 'rng.standard_exponential(out=out)'),
  bulk('standardGamma(2.5), out', () => rng.standardGamma(2.5, { out }), 'rng.standard_gamma(2.5, out=out)'),
  bulk('standardNormal, out, pinned to 1.18', () => oldRng.standardNormal({ out }), 'rng.standard_normal(out=out)'),
  bulk(
    'random, no WebAssembly',
    withoutWasm(() => rng.random(N)),
    'rng.random(N)',
  ),
  bulk(
    'standardNormal, no WebAssembly',
    withoutWasm(() => rng.standardNormal(N)),
    'rng.standard_normal(N)',
  ),
  bulk(
    'random, out, no WebAssembly',
    withoutWasm(() => rng.random({ out })),
    'rng.random(out=out)',
  ),
  bulk(
    'standardNormal, out, no WebAssembly',
    withoutWasm(() => rng.standardNormal({ out })),
    'rng.standard_normal(out=out)',
  ),
  bulk('normal, array parameters', () => rng.normal(varying, varying), 'rng.normal(varying, varying)'),
  bulk('poisson, array parameter', () => rng.poisson(varying), 'rng.poisson(varying)'),
  ...[PCG64, PCG64DXSM, MT19937, Philox, SFC64].map((Bits) => {
    const own = new Generator(new Bits(1));
    return bulk(
      `random, out, ${Bits.name}`,
      () => own.random({ out }),
      `np.random.Generator(np.random.${Bits.name}(1)).random(out=out)`,
    );
  }),
  {
    ...bulk(
      'defaultRng(seed) and one draw',
      summing(5000, () => defaultRng(7).random()),
      '[np.random.default_rng(7).random() for _ in range(5000)]',
    ),
    count: 5000,
  },
  { ...bulk('spawn, a child', () => rng.spawn(5000), 'rng.spawn(5000)'), count: 5000 },
  {
    ...bulk(
      'select, a sample of 5 from 100',
      () => rng.select(100, { nsample: 5, size: 20_000 }),
      '[rng.choice(100, 5, replace=False) for _ in range(20000)]',
    ),
    count: 20_000,
  },
];

export const GROUPS: Readonly<Record<string, readonly Row[]>> = { Bulk: BULK, Scalar: SCALAR, Other: OTHER };
