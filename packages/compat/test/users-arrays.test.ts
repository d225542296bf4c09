// Arrays as users have them: reactive, cloned, from other libraries, or too large.
import { defaultRng, NdArray } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { describe, expect, test } from 'vitest';

const range = (length) => Array.from({ length }, (_, i) => i);

describe('code that draws on each access to an array changes no result', () => {
  const other = defaultRng(0);
  const disturb = () => [other.random(48), other.integers(9, { size: 48 }), other.permutation(range(70))];
  const reactive = (value) =>
    typeof value !== 'object' || ArrayBuffer.isView(value)
      ? value
      : new Proxy(value, {
          get: (target, key) => disturb() && reactive(target[key]),
          set: (target, key, item) => disturb() && Reflect.set(target, key, item),
        });
  class Watched extends Float64Array {
    set(...args) {
      disturb();
      super.set(...args);
    }
  }
  const rows = () => range(9).map((i) => range(30).map((j) => 30 * i + j));
  const inPlace = (rng, wrap, x, options) => rng.shuffle(wrap(x), options) ?? x;

  test.each([
    (rng, wrap) => inPlace(rng, wrap, range(100)),
    (rng, wrap) => inPlace(rng, wrap, range(1100)),
    (rng, wrap) => inPlace(rng, wrap, rows(), { axis: 1 }),
    (rng, wrap) => inPlace(new RandomState(rng.bitGenerator), wrap, range(100)),
    (rng, wrap) => rng.permutation(wrap(range(100))),
    (rng, wrap) => rng.permuted(wrap(rows()), wrap({ axis: 1, out: rows() })),
    (rng, wrap) => rng.choice(wrap(range(100)), 200),
    (rng, wrap) => rng.choice(wrap(range(100)), wrap({ size: 90, weights: range(100), replace: false })),
    (rng, wrap) => rng.select(wrap(range(100)), { size: 20, nsample: 5 }),
    (rng, wrap) => rng.integers(-1, wrap(range(100))),
    (rng, wrap) => rng.normal(wrap(new NdArray(Float64Array.from(range(90)), [30, 3])), wrap([1, 2, 3])),
    (rng, wrap) => rng.poisson(wrap(range(100)), wrap({ out: new NdArray(new Float64Array(200), [2, 100]) })),
    (rng, wrap) => [...rng.normal({ out: new (wrap === reactive ? Watched : Float64Array)(2000) })],
    (rng, wrap) => rng.dirichlet(wrap([1, 2, 3]), wrap([40])),
    (rng, wrap) => rng.multinomial(wrap(range(40)), wrap([0.5, 0.5])),
  ])('%s', (call) => {
    const [got, want] = [reactive, (value) => value].map((wrap) => JSON.stringify(call(defaultRng(1), wrap)));
    expect(got).toBe(want);
  });

  test('nor does code that draws from the generator that shuffles', () => {
    const [rng, items] = [defaultRng(1), range(1100)];
    rng.shuffle(new Proxy(items, { set: (...args) => rng.random(2) && Reflect.set(...args) }));
    expect(items).toEqual(defaultRng(1).permutation(range(1100)));
  });
});

test('an array that refuses a write keeps its items, and the generator its place', () => {
  for (const at of range(20)) {
    const [rng, items] = [defaultRng(1), Object.defineProperty(range(20), at, { writable: false })];
    expect(() => rng.shuffle(items)).toThrow(TypeError);
    expect(items.toSorted((a, b) => a - b)).toEqual(range(20));
    expect(rng.random()).toBe(defaultRng(1).random());
  }
});

describe('any { data, shape } stands for an NdArray', () => {
  const grid = () => new NdArray(Float64Array.of(1, 2, 3, 4, 5, 6), [2, 3]);

  test.each([
    (rng, x) => rng.normal(x),
    (rng, x) => rng.gamma(2, x, { size: [4, 2, 3] }),
    (rng, x) => rng.random({ out: x }).data,
    (rng, x) => rng.integers(x),
    (rng, x) => rng.choice(x, 4),
    (rng, x) => rng.choice(3, { weights: x }),
    (rng, x) => rng.permutation(x),
    (rng, x) => rng.permuted(x, { out: x }).data,
    (rng, x) => rng.shuffle(x) ?? x.data,
  ])('%s', (call) => {
    const want = call(defaultRng(1), grid());
    expect(call(defaultRng(1), structuredClone(grid()))).toStrictEqual(want);
    expect(call(defaultRng(1), { ...grid(), shape: Int32Array.of(2, 3), stride: [3, 1] })).toStrictEqual(want);
  });

  test('unless its elements lie in another order, or do not fill the shape', () => {
    for (const odd of [{ stride: [1, 2] }, { strides: [-24, 8] }, { fortranOrder: true }, { shape: [2, 2] }]) {
      expect(() => defaultRng(1).normal({ ...grid(), ...odd })).toRefuse('ERR_SHAPE');
    }
  });

  test('and options stay options', () => {
    expect(() => defaultRng(1).normal({ shape: [2, 3] })).toRefuse('ERR_UNKNOWN_OPTION');
  });
});

test('a typed array is a size', () => {
  const want = defaultRng(1).random([2, 3]);
  expect(defaultRng(1).random(Int32Array.of(2, 3))).toStrictEqual(want);
  expect(defaultRng(1).random({ size: BigInt64Array.of(2n, 3n) })).toStrictEqual(want);
});

test.each([
  [(rng) => rng.integers(20n ** 20n), 'ERR_UNSAFE_INTEGER', /within 64 bits/],
  [(rng) => rng.integers(2n ** 64n), 'ERR_UNSAFE_INTEGER', /'uint64'/],
  [(rng) => rng.integers(2n ** 63n), 'ERR_UNSAFE_INTEGER', /'int64'/],
  [(rng) => rng.normal({ loc: 1 }), 'ERR_UNKNOWN_OPTION', /by position, as in normal\(loc, scale\)/],
  [(rng) => rng.choice({ a: 5 }), 'ERR_UNKNOWN_OPTION', /a is a parameter/],
  [(rng) => rng.choice(['a', 'b'], 1.5e8), 'ERR_TOO_LARGE', /134000000/],
  [(rng) => rng.choice(['a', 'b'], [15_000, 10_000]), 'ERR_TOO_LARGE', /134000000/],
  [(rng) => rng.choice([[1], [2]], { size: 2e7, axis: -2 }), 'ERR_TOO_LARGE', /inner array/],
  [(rng) => rng.normal(Array(15_000).fill(range(10_000))), 'ERR_TOO_LARGE', /typed array/],
  [(rng) => rng.choice(2n ** 60n, { size: 2 ** 24 + 1, replace: false, dtype: 'int64' }), 'ERR_TOO_LARGE', /16777216/],
  [(rng) => rng.choice(2 ** 31, { size: 2 ** 26, replace: false }), 'ERR_TOO_LARGE', /population/],
  [(rng) => rng.bytes(2 ** 31), 'ERR_TOO_LARGE', /2147483647/],
])('%s names its cause, and draws nothing', (call, code, message) => {
  const rng = defaultRng(1);
  expect(() => call(rng)).toRefuse(code, message);
  expect(rng.random()).toBe(defaultRng(1).random());
});
