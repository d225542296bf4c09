import { readFileSync } from 'node:fs';
import { parseNumpyState } from '@samestream/bit-generators';
import { defaultRng, Generator } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { expect, test } from 'vitest';
import normals from '../data/multivariate-normals.json';
import expected from '../data/saved-states/expected.json';

const saved = (key) =>
  Object.entries(expected)
    .filter(([, want]) => key in want)
    .map(([name, want]) => [
      name,
      readFileSync(new URL(`../data/saved-states/${name}`, import.meta.url), 'utf8'),
      want,
    ]);

test.each(saved('integers'))('%s goes on as in NumPy', (_, text, want) => {
  const rng = new Generator(parseNumpyState(text));
  expect({ integers: [...rng.integers(0, 1000, 3)], random: [...rng.random(2)] }).toEqual(want);
});

test.each(saved('randn'))('%s goes on as in RandomState', (_, text, want) => {
  const rng = new RandomState();
  rng.setState(text);
  expect([...rng.randn(3)]).toEqual(want.randn);
});

const CAUSES = {
  'pcg64-rounded.json': /rounded to doubles/,
  'pcg64-even-increment.json': /inc must be odd/,
  'null.json': /no state.*__getstate__/,
};

test.each(saved('refuse'))('%s is refused, with its cause', (name, text) => {
  expect(() => parseNumpyState(text)).toRefuse('ERR_INVALID_STATE', CAUSES[name]);
});

test.each(['svd', 'eigh', 'cholesky', 'legacy'])(
  "multivariateNormal by %s is within 1e-9 of NumPy's for 300 random matrices",
  (method) => {
    const differing = normals.flatMap((recorded, seed) => {
      const order = 1 + (seed % 25);
      const rows = defaultRng(seed)
        .integers(-999, 1000, [order, order + 2])
        .toArray();
      const cov = rows.map((a) => rows.map((b) => a.reduce((sum, x, k) => sum + x * b[k], 0) / 2 ** 18));
      const mean = Array(order).fill(0);
      const drawn =
        method === 'legacy'
          ? new RandomState(1).multivariateNormal(mean, cov)
          : defaultRng(1).multivariateNormal(mean, cov, { method });
      return drawn.every((x, i) => Math.abs(x - recorded[method][i]) <= 1e-9 * Math.max(1, Math.abs(x))) ? [] : [seed];
    });
    expect(differing).toEqual([]);
  },
);
