import { useWasm } from '@samestream/runtime';
import { memory } from '@samestream/runtime/internal';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { acos } from '../dist/acos.js';
import { acosAll, cosAll, expAll, expm1All, log1pAll, logAll, logForKernels, powAll } from '../dist/blocks.js';
import { cos } from '../dist/circle.js';
import { exp, expm1, log, log1p, pow } from '../dist/index.js';
import vectors from './fixtures/math-vectors.json';

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 4000, unbiased: true });
const uniform = (low, high) => sample(fc.maxSafeNat().map((n) => low + (high - low) * (n / 2 ** 53)));
const EDGES = [0, -0, NaN, Infinity, -Infinity, 5e-324, ...sample(fc.double())];
const around = (...centres) =>
  uniform(0, 56).map((bits, i) => centres[i % centres.length] * (1 + (i & 64 ? 1 : -1) * 2 ** -bits));

/** The arguments of glibc's hard cases. */
function recorded(name, position = 0) {
  return Object.values(vectors[name]).flatMap((rows) =>
    rows.map((row) => Buffer.from(row.split(' ')[position], 'hex').readDoubleBE()),
  );
}

const FUNCTIONS = [
  ['log', log, logAll, [recorded('log'), uniform(0, 2), around(1, 0.9375, 1.064697265625)]],
  ['exp', exp, expAll, [recorded('exp'), uniform(-10, 10), uniform(-760, 720)]],
  ['log1p', log1p, log1pAll, [recorded('log1p'), uniform(-1, 4), around(-1, -0.5, -0.2928932, 0.4142136, 1, 2 ** 53)]],
  ['expm1', expm1, expm1All, [recorded('expm1'), uniform(-2, 2), uniform(-45, 45), around(0.3465736, Math.LN2)]],
  ['cos', cos, cosAll, [uniform(-4, 4), around(Math.PI / 2, Math.PI, 0.85546875, 2.4262638092041016, 3 / 256)]],
  ['acos', acos, acosAll, [uniform(-1, 1), around(1, -1, Math.SQRT1_2, -0.5)]],
];
const BASES = [recorded('pow'), uniform(0, 2), around(1), EDGES].flat();
const POWERS = [recorded('pow', 1), uniform(-9, 9).reverse(), uniform(-1e4, 1e4), [...EDGES].reverse()].flat();

/** Maps the values in runs of many lengths, at odd and even places of a column, whose other values must stay. */
function inRuns(xs, ys, all) {
  const [column, other] = memory().columns;
  const results = [];
  for (let run = 0; results.length < xs.length; run++) {
    const start = run % 2;
    const part = xs.slice(
      results.length,
      results.length + [0, 1, 1024, 2, 3, 77, 500][run % 7] * (1 - start) + 5 * start,
    );
    column.fill(0.99).set(part, start);
    other.set(ys.slice(results.length, results.length + part.length));
    all(column.subarray(start), other, part.length);
    expect(column.every((x, i) => x === 0.99 || (i >= start && i < start + part.length))).toBe(true);
    results.push(...column.subarray(start, start + part.length));
  }
  return results;
}

afterEach(() => useWasm(true));

describe.each([true, false])('with useWasm(%s)', (on) => {
  test.each(FUNCTIONS)('the block form of %s equals the scalar form', (_, scalar, all, groups) => {
    useWasm(on);
    const xs = [...groups, EDGES].flat();
    expect(inRuns(xs, [], (x, _y, count) => all(x, count))).toEqual(xs.map((x) => scalar(x)));
  });

  test('the block form of pow equals the scalar form', () => {
    useWasm(on);
    expect(inRuns(BASES, POWERS, powAll)).toEqual(BASES.map((x, i) => pow(x, POWERS[i])));
  });

  test('log for kernels equals the scalar form, and is WebAssembly where that is on', () => {
    useWasm(on);
    const kernelLog = logForKernels();
    expect(kernelLog !== log).toBe(on);
    const xs = [...BASES, ...recorded('log')];
    expect(xs.map((x) => kernelLog(x))).toEqual(xs.map((x) => log(x)));
  });
});
