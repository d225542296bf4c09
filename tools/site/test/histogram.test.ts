import fc from 'fast-check';
import { expect, test } from 'vitest';
import { histograms } from '../dist/histogram.js';

test('integers get a bin each, on the same bins for both samples, and NaN is counted apart', () => {
  const [first, second] = histograms([Float64Array.of(1, 1, 2, NaN), Float64Array.of(3, Infinity)]);
  expect(first).toEqual({
    bins: [0.5, 0.25, 0].map((share, i) => ({ from: i + 0.5, to: i + 1.5, share })),
    nan: 0.25,
    outside: 0,
  });
  expect([second.bins.map(({ share }) => share), second.outside]).toEqual([[0, 0, 0.5], 0.5]);
});

test('any doubles are each counted once', () => {
  fc.assert(
    fc.property(fc.float64Array({ minLength: 1 }), (sample) => {
      const [{ bins, nan, outside }] = histograms([sample]);
      expect(bins.reduce((sum, { share }) => sum + share, nan + outside)).toBeCloseTo(1, 12);
    }),
  );
});
