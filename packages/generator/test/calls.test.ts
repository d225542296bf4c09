import { runInNewContext } from 'node:vm';
import { MT19937, PCG64, PCG64DXSM, Philox, SFC64 } from '@samestream/bit-generators';
import { describe, expect, test, vi } from 'vitest';
import { defaultRng, Generator, NdArray } from '../dist/index.js';
import states from './fixtures/states.json';

const fresh = () => defaultRng(42);

function form(result) {
  if (result instanceof NdArray) return `NdArray of ${result.data.constructor.name} [${result.shape}]`;
  return typeof result === 'object' ? `${result.constructor.name}(${result.length})` : typeof result;
}

test("the first number is NumPy's", () => {
  expect(fresh().random()).toBe(0.7739560485559633);
});

test.each([
  [(rng) => rng.normal(), 'number'],
  [(rng) => rng.normal(undefined, 2, {}), 'number'],
  [(rng) => rng.normal(0, 1, 1), 'Float64Array(1)'],
  [(rng) => rng.normal(5, { size: 0 }), 'Float64Array(0)'],
  [(rng) => rng.normal([0, 10]), 'Float64Array(2)'],
  [(rng) => rng.normal(Int8Array.of(1, 2), [[1], [2n]]), 'NdArray of Float64Array [2,2]'],
  [(rng) => rng.normal(new NdArray([1, 2], [2])), 'NdArray of Float64Array [2]'],
  [(rng) => rng.normal(0, 1, [3]), 'NdArray of Float64Array [3]'],
  [(rng) => rng.normal(0, 1, []), 'NdArray of Float64Array []'],
  [(rng) => rng.random({ size: 2, dtype: 'float32' }), 'Float32Array(2)'],
  [(rng) => rng.poisson(3, 2), 'Float64Array(2)'],
  [(rng) => rng.poisson({ dtype: 'int64' }), 'bigint'],
  [(rng) => rng.integers(2, { dtype: 'bool' }), 'boolean'],
  [(rng) => rng.integers(2, { dtype: 'bool', size: 3 }), 'Uint8Array(3)'],
  [(rng) => rng.integers([5, 6], { dtype: 'uint64' }), 'BigUint64Array(2)'],
  [(rng) => rng.dirichlet([1, 2]), 'Float64Array(2)'],
  [(rng) => rng.dirichlet([1, 2], 1), 'NdArray of Float64Array [1,2]'],
  [(rng) => rng.multinomial(5, [0.5, 0.5], { dtype: 'int64' }), 'BigInt64Array(2)'],
  [(rng) => rng.choice(['a', 'b']), 'string'],
  [(rng) => rng.choice(['a', 'b'], 3), 'Array(3)'],
  [(rng) => rng.choice(['a', 'b'], [3]), 'NdArray of Array [3]'],
  [(rng) => rng.choice(Buffer.of(1, 2), 3), 'Uint8Array(3)'],
  [
    (rng) =>
      rng.choice(
        [
          [1, 2],
          [3, 4],
        ],
        [5],
      ),
    'NdArray of Array [5,2]',
  ],
  [(rng) => rng.choice(new NdArray(new Int16Array(6), [2, 3])), 'Int16Array(3)'],
  [(rng) => rng.choice(2n ** 60n, { dtype: 'int64' }), 'bigint'],
  [(rng) => rng.permutation(3, { dtype: 'int64' }), 'BigInt64Array(3)'],
  [(rng) => rng.select(['a', 'b'], { nsample: 2 }), 'Array(2)'],
  [(rng) => rng.select([10, 20, 30], { nsample: 2, size: 6 }), 'NdArray of Array [6,2]'],
  [(rng) => rng.select(5, { nsample: 0, size: 2 }), 'NdArray of Float64Array [2,0]'],
])('%s gives %s', (call, want) => {
  expect(form(call(fresh()))).toBe(want);
});

describe('out', () => {
  test.each([
    ['normal', [1, 2], {}, Float64Array],
    ['zipf', [2], {}, Float64Array],
    ['binomial', [50, 0.5], { dtype: 'int64' }, BigInt64Array],
    ['standardGamma', [2], { dtype: 'float32' }, Float32Array],
    ['integers', [0, 200], { dtype: 'uint8' }, Uint8Array],
    ['integers', [0, 200], { dtype: 'int32' }, Int32Array],
  ])('%s fills and returns a view, and nothing around it', (method, args, options, Kind) => {
    const whole = new Kind(503);
    const out = whole.subarray(1, 502);
    expect(fresh()[method](...args, { ...options, out })).toBe(out);
    expect(out).toEqual(fresh()[method](...args, { ...options, size: 501 }));
    expect([whole[0], whole[502]].map(Number)).toEqual([0, 0]);
  });

  test('may be an NdArray that parameters broadcast to', () => {
    const out = new NdArray(new Float64Array(6), [3, 2]);
    expect(fresh().normal([0, 9], { out })).toEqual(fresh().normal([0, 9], 1, [3, 2]));
  });

  test('may come from another realm', () => {
    const options = runInNewContext("({ out: new BigInt64Array(3), dtype: 'int64' })");
    expect([...fresh().poisson(5, options)]).toEqual([...fresh().poisson(5, { size: 3, dtype: 'int64' })]);
  });
});

describe('plain arrays are lists of anything', () => {
  const items = [{}, [1], 'text', null, [2, 3]];
  const pickedBy = (positions) => Array.from(positions, (i) => items[i]);

  test('picks and permutations hold the items themselves', () => {
    expect(fresh().choice(items)).toBe(items[fresh().choice(5)]);
    expect(fresh().choice(items, 9)).toEqual(pickedBy(fresh().choice(5, 9)));
    expect(fresh().permutation(items)).toEqual(pickedBy(fresh().permutation(5)));
  });

  test('shuffle works in place, and permuted can', () => {
    const copy = [...items];
    expect(fresh().shuffle(copy)).toBeUndefined();
    expect(copy).toEqual(fresh().permutation(items));
    const grid = [
      [1, 2, 3],
      [4, 5, 6],
    ];
    const want = fresh().permuted(grid, { axis: 1 });
    expect(fresh().permuted(grid, { axis: 1, out: grid })).toBe(grid);
    expect(grid).toEqual(want);
  });
});

test('generators that share a bit generator take turns on it', () => {
  const bits = new MT19937(1);
  const [a, b] = [new Generator(bits), defaultRng(bits)];
  expect([...a.random(70), b.random(), ...a.random(2)]).toEqual([...new Generator(new MT19937(1)).random(73)]);
  expect(defaultRng(a)).toBe(a);
});

test.each(Object.entries(states))("after bulk draws the state is NumPy's: %s", (key, want) => {
  const [name, count] = key.split(' ');
  const rng = new Generator(new { MT19937, PCG64, PCG64DXSM, Philox, SFC64 }[name](7));
  rng.random(3001);
  rng.integers(0, 1000, Number(count));
  const asText = (_, value) => (typeof value === 'bigint' || typeof value === 'number' ? String(value) : value);
  expect(JSON.parse(JSON.stringify(rng.bitGenerator.state, asText))).toEqual(want);
});

test('a covariance that is not valid warns, throws or passes, as asked', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const draw = (checkValid) =>
    defaultRng(new PCG64(1)).multivariateNormal(
      [0, 0],
      [
        [1, 2],
        [2, 1],
      ],
      { checkValid },
    );
  expect(draw('ignore')).toEqual(draw(undefined));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('positive-semidefinite')]]);
  expect(() => draw('raise')).toRefuse('ERR_OUT_OF_RANGE');
  warn.mockRestore();
});
