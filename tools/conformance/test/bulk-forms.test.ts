// A bulk call may use kernels, blocks and tables. Single draws without WebAssembly are the reference.
import { pin, setWarningHandler, useWasm } from '@samestream/compat';
import { GENERATOR_RECIPES } from '@samestream/generator/internal';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';

setWarningHandler(() => {});
afterEach(() => useWasm(true));

const scaled = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((power) => 10 ** (power / 100));
const shape = fc.oneof(
  { arbitrary: scaled(-1, 1), weight: 3 },
  scaled(-3, 0),
  scaled(1, 22),
  fc.constantFrom(0.5, 1, 2),
);
const shapeOrZero = fc.oneof({ arbitrary: shape, weight: 9 }, fc.constant(0));
const location = fc.integer({ min: -900, max: 900 }).map((x) => x / 100);
const scale = fc.oneof({ arbitrary: scaled(-2, 2.6), weight: 9 }, fc.constantFrom(0, 1e305));
const count = (digits) => scaled(0, digits).map(Math.round);
const percent = fc.integer({ min: 1, max: 99 }).map((x) => x / 100);
const chance = fc.oneof(scaled(-9, 0), percent, percent);
const located = [location, scale];

const LAWS = {
  random: [],
  standardNormal: [],
  standardExponential: [],
  standardCauchy: [],
  standardGamma: [shapeOrZero],
  beta: [shape, shape],
  chisquare: [shape],
  exponential: [scale],
  f: [shape, shape],
  gamma: [shapeOrZero, scale],
  gumbel: located,
  laplace: located,
  logistic: located,
  lognormal: located,
  normal: located,
  noncentralChisquare: [shape, fc.oneof(scaled(-2, 4), scaled(-1, 1), fc.constant(0))],
  noncentralF: [shape, shape, fc.oneof(scaled(-2, 4), scaled(-1, 1), fc.constant(0))],
  pareto: [shape],
  power: [shape],
  rayleigh: [scale],
  standardT: [shape],
  weibull: [shapeOrZero],
  triangular: [scaled(-2, 2).map((x) => -x - 1), percent, scaled(0, 2)],
  uniform: [location, scaled(1, 3)],
  vonmises: [location, fc.oneof(scaled(-2, 3), scaled(-10, 8))],
  wald: [shape, shape],
  binomial: [fc.oneof(fc.nat(3), count(4), count(15)), fc.oneof(chance, chance, fc.constantFrom(0, 1))],
  geometric: [chance],
  hypergeometric: [count(6).map((n) => n + 30), fc.oneof(fc.nat(9), count(6)), fc.integer({ min: 1, max: 31 })],
  logseries: [
    fc.oneof(
      percent,
      scaled(-13, 0).map((x) => 1 - x),
    ),
  ],
  negativeBinomial: [scaled(-1, 3), percent],
  poisson: [fc.oneof(scaled(-2, 1), scaled(0, 3), scaled(3, 15), fc.constant(0))],
  zipf: [scaled(-1.5, 1.5).map((x) => 1 + x)],
};
const DISCRETE = Object.keys(LAWS).filter((name) => GENERATOR_RECIPES[name].discrete);

const starts = fc.record({
  id: fc.constantFrom('1.16.6', '1.20.3', '2.5.2', '2.5.2', 'corrected-1'),
  bits: fc.constantFrom('PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'),
  seed: fc.nat(),
  lead: fc.nat(3),
  rows: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 700, max: 2500 })),
});

/** The lead leaves a half-word, an odd position in MT19937, or a cached normal. */
function outcome(api, { id, bits, seed, lead }, wasm, draw) {
  useWasm(wasm);
  const rng = new (pin(id)[api])(new (pin(id)[bits])(seed));
  rng.bytes(4 * lead + 1);
  rng.standardNormal(lead);
  return [Array.from(draw(rng), (x) => (Object.is(x, -0) ? '-0' : String(x))).join(), JSON.stringify(rng)];
}

/** One set of parameters is steady. Several go round, as arrays. */
function holds(api, method, parameters, options) {
  const sets = fc.oneof(
    ...[1, 1, 2, 3].map((length) => fc.array(fc.tuple(...parameters), { minLength: length, maxLength: length })),
  );
  fc.assert(
    fc.property(starts, sets, (start, tuples) => {
      const size = [start.rows, tuples.length];
      const singly = (rng) =>
        Array.from({ length: size[0] * size[1] }, (_, i) => rng[method](...tuples[i % size[1]], options));
      const args = size[1] === 1 ? tuples[0] : parameters.map((_, i) => tuples.map((tuple) => tuple[i]));
      const bulk = (rng) => rng[method](...args, { ...options, size }).data;
      const want = outcome(api, start, false, singly);
      expect(outcome(api, start, true, bulk)).toEqual(want);
      expect(outcome(api, start, false, bulk)).toEqual(want);
    }),
    { numRuns: Number(process.env.RUNS ?? 40) },
  );
}

test('every law is here', () => {
  const laws = Object.keys(GENERATOR_RECIPES).filter(
    (name) => GENERATOR_RECIPES[name].parameters && !/32$|^inverse/.test(name),
  );
  expect(Object.keys(LAWS).sort()).toEqual(laws.sort());
});

describe.each(['Generator', 'RandomState'])('%s', (api) => {
  test.each(Object.entries(LAWS))('bulk %s equals single draws, with and without WebAssembly', (method, parameters) =>
    holds(api, method, parameters, DISCRETE.includes(method) ? { dtype: 'int64' } : {}),
  );
});

test.each([
  ...['random', 'standardNormal', 'standardExponential', 'standardGamma'].map((method) => [
    method,
    { dtype: 'float32' },
  ]),
  ...['float64', 'float32'].map((dtype) => ['standardExponential', { dtype, method: 'inv' }]),
])('bulk %s with %j equals single draws', (method, options) => holds('Generator', method, LAWS[method], options));

// Long calls share one table of borders, which must follow the parameters.
const small = scaled(-1.5, 0);
test.each([
  ['standardGamma', [small]],
  ['beta', [small, fc.oneof(small, scaled(0, 1))]],
  ['f', [small, small]],
  ['negativeBinomial', [small, percent]],
  ['vonmises', [location, scaled(-1, 2)]],
])('long calls of %s with changing parameters equal single draws', (method, parameters) => {
  const [apis, args, size] = [fc.constantFrom('Generator', 'RandomState'), fc.tuple(...parameters), 10_007];
  fc.assert(
    fc.property(apis, starts, args, args, (api, start, first, second) => {
      const calls = [first, second, first];
      const bulk = (rng) => calls.flatMap((call) => [...rng[method](...call, size)]);
      const singly = (rng) => calls.flatMap((call) => Array.from({ length: size }, () => rng[method](...call)));
      expect(outcome(api, start, true, bulk)).toEqual(outcome(api, start, false, singly));
    }),
    { numRuns: 8 },
  );
});

test('generators that take turns on the shared memory keep their own streams', () => {
  const np = pin('2.5.2');
  const sizes = [5000, 1, 300, 2, 9000, 70, 1, 4100];
  const make = () => [np.defaultRng(1), new np.RandomState(2), np.defaultRng(new np.SFC64(3))];
  const apart = make().map((rng) => sizes.flatMap((size) => [...rng.standardT(3, size)]));
  const together = make();
  const turns = sizes.map((size, turn) =>
    together.map((rng) => useWasm(turn % 3 !== 2) ?? [...rng.standardT(3, size)]),
  );
  expect(together.map((_, i) => turns.flatMap((turn) => turn[i]))).toEqual(apart);
});

test.each([
  ['normal', [0, [1, 1e307]]],
  ['gamma', [[0, 0.001, 5], 1e9]],
  ['binomial', [1e13, [0, 0.5, 1]]],
  [
    'beta',
    [
      [3, 0.01],
      [3, 0.5],
    ],
  ],
  ['zipf', [[...Array(2000).fill(3), 1.2]]],
])('legacy %s warns of one faulty element among its array parameters', (method, args) => {
  const warnings = [];
  setWarningHandler((message) => warnings.push(message));
  new (pin('2.5.2').RandomState)(1)[method](...args, ...(DISCRETE.includes(method) ? [{ dtype: 'int64' }] : []));
  setWarningHandler(() => {});
  expect(warnings).toHaveLength(1);
});

test.each([0, 1023, 1024, 2998])('a bad value at place %i of a long array parameter is refused', (place) => {
  const rng = pin('2.5.2').defaultRng(1);
  const withOne = (bad) => new Float64Array(2999).fill(0.5).fill(bad, place, place + 1);
  for (const bad of [-1, -0]) expect(() => rng.normal(0, withOne(bad))).toRefuse('ERR_OUT_OF_RANGE', /scale/);
  for (const bad of [NaN, 1.5]) expect(() => rng.binomial(3, withOne(bad))).toRefuse('ERR_OUT_OF_RANGE', /p must/);
  expect(() => rng.uniform(withOne(2), 1)).toRefuse('ERR_OUT_OF_RANGE', /low = 2/);
  expect(() => rng.triangular(0, withOne(2), 1)).toRefuse('ERR_OUT_OF_RANGE', /mode = 2/);
  expect(rng.random()).toBe(pin('2.5.2').defaultRng(1).random());
});
