import { readFileSync } from 'node:fs';
import { defaultRng, NdArray, Weights } from '@samestream/generator';
import { Weights as LegacyWeights, RandomState } from '@samestream/legacy';
import { describe, expect, test } from 'vitest';
import { pin } from '../dist/index.js';

const recorded = JSON.parse(readFileSync(new URL('fixtures/weights.json', import.meta.url), 'utf8'));

function weightsOf(length, dtype) {
  const Kind = dtype === 'float32' ? Float32Array : Float64Array;
  return Kind.from({ length }, (_, i) => (((i + 1) % 7) * 10) / ((i % 1013) + 3));
}

test.each(recorded.flat)('$api picks as NumPy does by $count $dtype weights', (want) => {
  const { api, count, replace } = want;
  const weights = weightsOf(count, want.dtype);
  const table = new Weights(weights);
  expect(table.toJSON().slice(0, 3)).toEqual(want.p);
  for (const np of [{ defaultRng, RandomState }, pin('numpy-1.18')]) {
    for (const chances of [{ weights }, { p: table }, { weights: table }, { p: new LegacyWeights(weights) }]) {
      const rng = api === 'Generator' ? np.defaultRng(count) : new np.RandomState(count);
      expect([...rng.choice(count, { size: want.picks.length, replace, ...chances })]).toEqual(want.picks);
      expect(rng.random()).toBe(want.next);
    }
  }
});

test.each(recorded.rows)('$rows rows of $count pick as one NumPy call for each', (want) => {
  const { rows, count, size } = want;
  const weights = new NdArray(weightsOf(rows * count), [rows, count]);
  const table = new Weights(weights);
  const names = Array.from({ length: count }, (_, i) => i);
  for (const chances of [{ weights }, { weights: weights.toArray() }, { p: table }, { p: table.toJSON() }]) {
    const draw = (rng, items, size) =>
      want.nsample
        ? rng.select(items, { size, nsample: want.nsample, ...chances })
        : rng.choice(items, { size, ...chances });
    for (const items of [count, names]) {
      const rng = defaultRng(rows);
      expect(draw(rng, items, size).toArray()).toEqual(want.picks);
      expect(rng.random()).toBe(want.next);
    }
    const once = draw(defaultRng(rows), names);
    expect(want.nsample ? once.toArray() : once).toEqual(want.picks[0]);
  }
});

test('a Weights keeps its own copy, and a pick reads none of the items but its own', () => {
  const weights = Float64Array.of(0, 0, 2, 0);
  const p = new Weights(weights);
  weights.fill(1);
  const read = new Set();
  const items = new Proxy([...'abcd'], { get: (list, key) => read.add(key) && list[key] });
  expect(defaultRng(1).choice(items, { p, size: 9 })).toEqual([...'ccccccccc']);
  expect(['0', '1', '3'].filter((key) => read.has(key))).toEqual([]);
});

describe('refusals leave the generator where it was', () => {
  const rows = [
    [0.5, 0.5],
    [1, 0],
  ];
  test.each([
    [{ weights: [1, 2], p: [0.5, 0.5] }, 'ERR_INVALID_TYPE', /not both/],
    [{ weights: [0, 0] }, 'ERR_OUT_OF_RANGE', /sum of weights/],
    [{ weights: [1e308, 1e308] }, 'ERR_OUT_OF_RANGE', /finite/],
    [{ weights: [2, -1] }, 'ERR_OUT_OF_RANGE', /negative/],
    [{ weights: [1, NaN] }, 'ERR_OUT_OF_RANGE', /NaN/],
    [{ weights: [1, 2, 3] }, 'ERR_SHAPE', /length of weights/],
    [{ p: new Weights([1]) }, 'ERR_SHAPE', /length of p/],
    [{ p: [1, 2] }, 'ERR_OUT_OF_RANGE', /weights/],
    [{ p: [rows[0], [1, 1]] }, 'ERR_OUT_OF_RANGE', /row 1 of p/],
    [{ p: [rows] }, 'ERR_SHAPE', /two dimensions/],
    [{ p: rows, size: 2, replace: false }, 'ERR_UNSUPPORTED', /nsample/],
    [{ weights: [1, 0], size: 2, replace: false }, 'ERR_OUT_OF_RANGE', /at most 1/],
  ])('%j', (options, code, message) => {
    const rng = defaultRng(3);
    expect(() => rng.choice(2, options)).toRefuse(code, message);
    expect(rng.random()).toBe(defaultRng(3).random());
  });

  test('RandomState takes no rows', () => {
    for (const p of [rows, new Weights(rows)]) expect(() => new RandomState(1).choice(2, { p })).toRefuse('ERR_SHAPE');
  });
});
