import { MT19937, PCG64, SeedSequence } from '@samestream/bit-generators';
import { expect, test } from 'vitest';
import { RandomState, random } from '../dist/index.js';

test('the shared instance is np.random', () => {
  random.seed(0);
  expect([random.rand(), random.rand()]).toEqual([0.5488135039273248, 0.7151893663724195]);
});

test('an integer, an array and a bit generator seed three different streams', () => {
  expect(new Set([5, [5], new MT19937(5)].map((seed) => new RandomState(seed).rand())).size).toBe(3);
  expect(new RandomState(new SeedSequence(5)).rand()).toBe(new RandomState(new MT19937(5)).rand());
});

test.each([[2 ** 32], [[]], [[1, 2 ** 32]], [-1]])('refuses the seed %j', (seed) => {
  expect(() => new RandomState(seed)).toRefuse('ERR_OUT_OF_RANGE', /seed/);
});

test('only an MT19937 can be seeded again', () => {
  expect(() => new RandomState(new PCG64(1)).seed(1)).toRefuse('ERR_UNSUPPORTED');
});

test.each([
  ['the tuple', (rng) => rng.getState()],
  ['the dictionary', (rng) => rng.getState({ legacy: false })],
  ['the JSON of the tuple', (rng) => JSON.stringify(rng.getState())],
  ['the JSON of the dictionary', (rng) => JSON.stringify(rng.getState({ legacy: false }))],
])('%s carries the cached normal', (_, save) => {
  const [rng, other] = [new RandomState(1), new RandomState(2)];
  rng.randn(3);
  other.setState(save(rng));
  expect(other.randn(3)).toEqual(rng.randn(3));
});

test('another bit generator has only the dictionary, and a bad state changes nothing', () => {
  const [rng, other] = [1, 2].map((seed) => new RandomState(new PCG64(seed)));
  rng.randn();
  other.setState(rng.getState());
  expect(() => other.setState(new RandomState(1).getState())).toRefuse('ERR_INVALID_STATE', /PCG64/);
  expect(() => other.setState({ ...new PCG64(9).state, has_gauss: 1, gauss: 'x' })).toRefuse(
    'ERR_INVALID_STATE',
    /gauss/,
  );
  expect(other.randn(3)).toEqual(rng.randn(3));
});

test('RandomStates that share a bit generator each keep their own cached normal', () => {
  const bits = new MT19937(1);
  const [a, b] = [new RandomState(bits), new RandomState(bits)];
  const [z0, z1, z2, z3] = new RandomState(new MT19937(1)).randn(4);
  expect([a.randn(), b.randn(), a.clone().randn(), a.randn(), b.randn()]).toEqual([z0, z2, z1, z1, z3]);
});

test.each([
  [(rng) => rng.rand([2, 3]), 'ERR_INVALID_TYPE'],
  [(rng) => rng.tomaxint(), 'ERR_UNSAFE_INTEGER'],
  [(rng) => rng.choice(5, { shuffle: false }), 'ERR_UNKNOWN_OPTION'],
  [(rng) => rng.choice(2 ** 40, { replace: false }), 'ERR_TOO_LARGE'],
  [(rng) => rng.multinomial([1, 2], [0.5, 0.5]), 'ERR_SHAPE'],
  [(rng) => rng.multivariateNormal([0], [[1]], { method: 'eigh' }), 'ERR_UNKNOWN_OPTION'],
])('%s is refused', (call, code) => {
  const rng = new RandomState(1);
  expect(() => call(rng)).toRefuse(code);
  expect(rng.getState()).toEqual(new RandomState(1).getState());
});
