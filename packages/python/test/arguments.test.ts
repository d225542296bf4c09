import { describe, expect, onTestFinished, test } from 'vitest';
import { Random, setWarningHandler } from '../dist/index.js';

function warnings() {
  const seen = [];
  setWarningHandler((message) => seen.push(message));
  onTestFinished(() => setWarningHandler());
  return seen;
}

// biome-ignore format: a table
const REFUSED = [
  ['seed', [null], 'ERR_INVALID_TYPE', /seed must be a number, a bigint/],
  ['seed', [[1, 2]], 'ERR_INVALID_TYPE'],
  ['seed', [new Uint16Array(2)], 'ERR_INVALID_TYPE'],
  ['seed', [2 ** 53], 'ERR_UNSAFE_INTEGER', /bigint/],
  ['seed', [NaN], 'ERR_OUT_OF_RANGE'],
  ['seed', [1, { version: '3.8' }], 'ERR_INVALID_TYPE', /new Random/],
  ['seed', [new Uint8Array(2 ** 22 + 1)], 'ERR_TOO_LARGE'],
  ['random', [5], 'ERR_INVALID_TYPE', /got also 5/],
  ['getrandbits', [2 ** 26 + 1], 'ERR_TOO_LARGE'],
  ['randbytes', [2 ** 31], 'ERR_TOO_LARGE'],
  ['randrange', [], 'ERR_INVALID_TYPE'],
  ['randrange', [10, null, 2], 'ERR_INVALID_TYPE', /stop must be given/],
  ['randrange', [2 ** 64], 'ERR_UNSAFE_INTEGER', /bigint/],
  ['randint', [1], 'ERR_INVALID_TYPE', /b must/],
  ['randint', ['1', 6], 'ERR_INVALID_TYPE', /a must .* got "1"/],
  ['randint', [1, 6.5], 'ERR_OUT_OF_RANGE'],
  ['randint', [1, 6, 10], 'ERR_INVALID_TYPE'],
  ['choice', [new Set([1])], 'ERR_INVALID_TYPE', /another order/],
  ['choice', [''], 'ERR_OUT_OF_RANGE', /empty/],
  ['choices', [[1, 2], 5], 'ERR_INVALID_TYPE', /\{ k \}/],
  ['choices', [[1, 2], { cum_weights: [1, 2] }], 'ERR_UNKNOWN_OPTION', /cumWeights/],
  ['choices', [[1, 2], [0, 0]], 'ERR_OUT_OF_RANGE', /total/],
  ['choices', [[1, 2], [1e308, 1e308]], 'ERR_OUT_OF_RANGE', /total/],
  ['choices', [[1, 2], [1, '2']], 'ERR_INVALID_TYPE', /weights\[1\]/],
  ['choices', [[1, 2], [1]], 'ERR_SHAPE'],
  ['choices', [[1, 2, 3], { cumWeights: [NaN, 2, 3], k: 9000 }], 'ERR_OUT_OF_RANGE', /cumWeights\[0\]/],
  ['choices', [[1, 2], { k: 2 ** 24 + 1 }], 'ERR_TOO_LARGE'],
  ['sample', [[1, 2]], 'ERR_INVALID_TYPE', /k must/],
  ['sample', [[1, 2], 1, { k: 1 }], 'ERR_INVALID_TYPE', /once/],
  ['sample', [[1, 2], 1, { counts: [3, -1] }], 'ERR_OUT_OF_RANGE', /counts/],
  ['sample', [2n ** 63n, 1], 'ERR_TOO_LARGE'],
  ['shuffle', ['abc'], 'ERR_INVALID_TYPE'],
  ['shuffle', [Object.freeze([1, 2, 3])], 'ERR_INVALID_TYPE', /frozen/],
  ['shuffle', [[1, 2], Math.random], 'ERR_UNSUPPORTED', /3\.10/],
  ['uniform', [0], 'ERR_INVALID_TYPE', /b must/],
  ['gauss', [{ mu: 1 }], 'ERR_INVALID_TYPE', /by position/],
  ['gauss', [0, 1, 100], 'ERR_INVALID_TYPE'],
  ['lognormvariate', [1000, 1], 'ERR_OUT_OF_RANGE'],
  ['paretovariate', [1e-9], 'ERR_OUT_OF_RANGE'],
  ['gammavariate', [NaN, 1], 'ERR_NO_ANSWER'],
  ['gammavariate', [1e308, 1], 'ERR_NO_ANSWER'],
  ['betavariate', [1, Infinity], 'ERR_NO_ANSWER'],
  ['vonmisesvariate', [0, NaN], 'ERR_NO_ANSWER'],
  ['binomialvariate', [2.5], 'ERR_OUT_OF_RANGE'],
  ['binomialvariate', [10n ** 400n], 'ERR_TOO_LARGE'],
].map(([method, args, code, message = /./]) => ({ method, args, code, message }));

test.each(REFUSED)('$method refuses $args with $code, and draws nothing', ({ method, args, code, message }) => {
  const r = new Random(1);
  r.gauss();
  const before = r.getstate();
  expect(() => r[method](...args)).toRefuse(code, new RegExp(`^${method}: .*${message.source}`));
  expect(r.getstate()).toEqual(before);
});

describe('the constructor', () => {
  test.each([
    [[1, { version: '3.5' }], 'ERR_UNKNOWN_STREAM', /2\.7, 3\.6/],
    [[1, { version: 3.1 }], 'ERR_INVALID_TYPE', /'3\.10'/],
    [[1, '3.8'], 'ERR_INVALID_TYPE', /options/],
    [[1, { python: '3.8' }], 'ERR_UNKNOWN_OPTION', /version/],
    [['text', { version: '2.7' }], 'ERR_UNSUPPORTED', /hash\(\), which differs between platforms/],
  ])('refuses %j', (args, code, message) => {
    expect(() => new Random(...args)).toRefuse(code, message);
  });

  test('warns once of a spare argument', () => {
    const seen = warnings();
    const generators = [new Random(42, {}), new Random(42, undefined), new Random(42, 2), new Random(42, {}, 3)];
    expect(generators.map((r) => r.randint(1, 100))).toEqual([82, 82, 82, 82]);
    expect(seen).toEqual([expect.stringContaining('spare argument')]);
  });
});

test('calls whose numbers follow no law warn once', () => {
  const seen = warnings();
  const r = new Random(1);
  r.binomialvariate(1e13, 0.5);
  r.choices('ab', [0, 1]);
  expect(seen).toEqual([]);
  for (const _ of [1, 2]) r.choices('ab', [-1, r.binomialvariate(1e14, 0.5)]);
  expect(seen).toEqual([expect.stringContaining('binomialvariate'), expect.stringContaining('negative')]);
});

test('a result is a bigint just when a bound or a count is one', () => {
  const r = new Random(1);
  const bigints = [
    r.randint(1n, 1),
    r.randint(1, 1n),
    r.randrange(1, 2n),
    r.binomialvariate(1n, 1),
    r.sample(2n, 2).sort()[1],
  ];
  expect(bigints).toEqual([1n, 1n, 1n, 1n, 1n]);
  expect([r.randrange(-0, -1, -1), r.randrange(0, 5, 9n), r.sample(1, 1n)[0]]).toEqual([0, 0, 0]);
});

test('typed arrays are picked from and shuffled like plain ones', () => {
  const [typed, plain] = [BigInt64Array.of(1n, 2n, 3n, 4n, 5n), [1n, 2n, 3n, 4n, 5n]];
  const results = [typed, plain].map((x) => {
    const r = new Random(3);
    r.shuffle(x);
    return [[...x], r.choice(x), r.sample(x, 3, { counts: x }), r.choices(x, x, { k: 3 })];
  });
  expect(results[0]).toEqual(results[1]);
});

test("a shuffle is not disturbed by a setter that takes the shared memory's block", () => {
  const [plain, watched] = [0, 1].map(() => Array.from({ length: 9000 }, (_, i) => i));
  const other = new Random(2);
  new Random(1).shuffle(plain);
  new Random(1).shuffle(new Proxy(watched, { set: (...args) => other.randbytes(48) && Reflect.set(...args) }));
  expect(watched).toEqual(plain);
});

test('a shuffle by a function that gives a bad value moves nothing', () => {
  const [items, values] = [
    [1, 2, 3],
    [0.1, 1],
  ];
  expect(() => new Random(1, { version: '3.10' }).shuffle(items, () => values.shift())).toRefuse('ERR_OUT_OF_RANGE');
  expect(items).toEqual([1, 2, 3]);
});
