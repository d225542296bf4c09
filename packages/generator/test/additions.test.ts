// The calls that NumPy lacks or refuses.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ModeOffsets } from '../dist/algorithms/mode-offsets.js';
import { defaultRng } from '../dist/index.js';
import { hypergeometricLaw } from '../dist/laws/hypergeometric.js';

test('select gives what one choice for each sample gives', () => {
  const population = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constantFrom(10_001, 2 ** 32, 2 ** 40));
  fc.assert(
    fc.property(population, fc.nat(300), fc.nat(6), fc.boolean(), (count, wanted, size, weighted) => {
      const nsample = Math.min(wanted, count);
      const p = weighted && count <= 60 ? defaultRng(count).dirichlet(Array(count).fill(0.5)) : undefined;
      const [rng, twin] = [defaultRng(wanted), defaultRng(wanted)];
      const rows = Array.from({ length: size }, () => [...twin.choice(count, { size: nsample, replace: false, p })]);
      expect(rng.select(count, { nsample, size, p }).toArray()).toEqual(rows);
      expect(rng.bitGenerator.state).toEqual(twin.bitGenerator.state);
    }),
  );
});

describe('hypergeometrics past 1e9', () => {
  const counts = fc.integer({ min: 4, max: 61 }).chain((bits) => fc.bigInt({ min: 10n, max: 1n << BigInt(bits) }));

  test('the ratios of probabilities are those of exact arithmetic', () => {
    fc.assert(
      fc.property(counts, counts, counts, fc.integer({ min: -40, max: 40 }), (rare, extra, sample, offset) => {
        const common = rare + extra + 2n * sample;
        const law = hypergeometricLaw(rare, common, sample);
        const mode = law.rising[0];
        const count = mode + BigInt(offset);
        fc.pre(count >= 0n && count <= rare && count <= sample);
        let sum = 0;
        for (let k = offset < 0 ? count : mode; k < (offset < 0 ? mode : count); k++) {
          const [up, down] = [(rare - k) * (sample - k), (k + 1n) * (common - sample + k + 1n)];
          sum += 2n * up < down ? Math.log(Number(up) / Number(down)) : Math.log1p(Number(up - down) / Number(down));
        }
        const want = Math.sign(offset) * sum;
        expect(want).toBeLessThanOrEqual(0);
        expect(Math.abs(new ModeOffsets(law).logRatio(offset) - want)).toBeLessThanOrEqual(
          1e-12 * (1 + Math.abs(want)),
        );
      }),
      { numRuns: 1000 },
    );
  });

  test('every count lies in the support, and the colours add up', () => {
    fc.assert(
      fc.property(
        fc.array(counts, { minLength: 2, maxLength: 3 }),
        fc.bigInt({ min: 0n, max: 2n ** 63n }),
        fc.boolean(),
        (colors, draw, few) => {
          const total = colors.reduce((a, b) => a + b);
          const nsample = few ? total - (draw % 15n) : draw % (total + 1n);
          for (const row of defaultRng(1)
            .multivariateHypergeometric(colors, nsample, { size: 20, dtype: 'int64' })
            .toArray()) {
            expect(row.reduce((a, b) => a + b)).toBe(nsample);
            expect(row.every((count, i) => count >= 0n && count <= colors[i])).toBe(true);
          }
        },
      ),
    );
  });
});

test.each([[[0.15, 0.15, 0.2]], [[0.03, 0.03, 0.04]]])('the mean of dirichlet(%j) is [0.3, 0.3, 0.4]', (alpha) => {
  const size = 200_000;
  const rows = defaultRng(1).dirichlet(alpha, size).toArray();
  for (const [i, want] of [0.3, 0.3, 0.4].entries()) {
    expect(Math.abs(rows.reduce((sum, row) => sum + row[i], 0) / size - want)).toBeLessThan(
      (5 * 0.5) / Math.sqrt(size),
    );
  }
});

test('dirichlet with rows of alpha gives the numbers of one NumPy call for each row', () => {
  const rng = defaultRng(11);
  const { data, shape } = rng.dirichlet(
    [
      [1, 2, 3],
      [0.05, 0.02, 0.08],
      [0.5, 0, 4],
    ],
    2,
  );
  expect(shape).toEqual([2, 3, 3]);
  // From NumPy: [rng.dirichlet(row) for _ in range(2) for row in alpha], then rng.random().
  expect([...data]).toEqual([
    0.03669225920667844, 0.6569222124343238, 0.30638552835899774, 0.9999999999866936, 1.1788280425851598e-55,
    1.3306356017039889e-11, 0.1050813502925612, 0.0, 0.8949186497074388, 0.1565287540364302, 0.18847072530630946,
    0.6550005206572602, 0.8750558342974369, 0.12494416490988859, 7.926744726631997e-10, 0.22278099860176867, 0.0,
    0.7772190013982313,
  ]);
  expect(rng.random()).toBe(0.23530123166758055);
});
