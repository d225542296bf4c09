import { pin } from '@samestream/compat';
import { describe, expect, test } from 'vitest';
import { examine } from '../dist/examine.js';
import { MUST_REJECT } from '../dist/expectations.js';
import { readRegimes } from '../dist/regimes.js';
import { gTest, uniformity } from '../dist/statistics.js';

const regimes = readRegimes();
const QUICK = { seeds: 4, size: 8000 };

describe('the statistics agree with SciPy', () => {
  test('power_divergence with the log-likelihood', () => {
    expect(gTest(Float64Array.of(230, 480, 290), [0.25, 0.5, 0.25])).toBeCloseTo(0.013989138686134129, 10);
  });

  test('cells that expect fewer than 100 are pooled', () => {
    expect(gTest(Float64Array.of(1, 229, 480, 200, 90), [0.01, 0.24, 0.5, 0.24, 0.01])).toBeCloseTo(
      0.013989138686134129,
      10,
    );
  });

  test('kstest', () => {
    expect(uniformity(pin('2.5.2').defaultRng(1).random(1000))).toBeCloseTo(0.7886, 2);
  });
});

test('the masses of every law sum to 1', () => {
  expect(
    regimes
      .filter(({ axes }) => axes.some(({ masses }) => Math.abs(masses.reduce((a, b) => a + b) - 1) > 1e-6))
      .map(({ name }) => name),
  ).toEqual([]);
});

test.each(regimes)('corrected-1 passes at $name', (regime) => {
  expect(examine('corrected-1', regime, QUICK).verdict).toBe('passes');
});

test.each(MUST_REJECT)('%s is rejected at %s', (subject, name) => {
  expect(
    examine(
      subject,
      regimes.find((regime) => regime.name === name),
      QUICK,
    ).verdict,
  ).toBe('rejected');
});
