// The fused pins have bulk forms and kernels of their own. Single draws without WebAssembly are the reference.
import { pin, setWarningHandler, streams, useWasm } from '@samestream/compat';
import { fma } from '@samestream/math';
import { memory } from '@samestream/runtime/internal';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { fuseAll, fused, fused32 } from '../dist/fused/arithmetic.js';

setWarningHandler(() => {});
afterEach(() => useWasm(true));

const between = (low, high) => fc.integer({ min: 99 * low, max: 99 * high }).map((power) => 10 ** (power / 99));
const shape = fc.oneof(between(-2, 0), between(0, 2), between(2, 18), fc.constantFrom(1, 2));
const scale = fc.oneof({ weight: 5, arbitrary: between(-2, 2) }, between(-320, 306), fc.constant(0));
const loc = fc.tuple(fc.constantFrom(1, -1), scale).map(([sign, size]) => sign * size);
const nonc = fc.oneof(between(-2, 3), between(-2, 3), fc.constant(0));
const trials = fc.constantFrom(99, 199, 499, 9999);
const chance = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);

const CALLS = [
  ['uniform', [between(-2, 1).map((size) => -size), between(-2, 2)]],
  ...['normal', 'lognormal', 'laplace', 'gumbel', 'logistic'].map((method) => [method, [loc, scale]]),
  ...['standardNormal', 'standardCauchy'].map((method) => [method, []]),
  ...['standardGamma', 'chisquare', 'standardT'].map((method) => [method, [shape]]),
  ...['gamma', 'beta', 'f', 'wald'].map((method) => [method, [shape, shape]]),
  ['noncentralChisquare', [shape, nonc]],
  ['noncentralF', [shape, shape, nonc]],
  ['vonmises', [between(-1, 1), between(-9, 10)]],
  ['binomial', [trials, chance]],
  ['negativeBinomial', [between(-1, 3), chance]],
  ['zipf', [between(-2, 0).map((excess) => 1 + excess)], { dtype: 'int64' }],
];
const SINGLE_PRECISION = [['standardGamma', [shape], { dtype: 'float32' }]];

const settings = fc.record({
  id: fc.constantFrom(...streams({ fma: true }).flatMap(({ id }) => (id.endsWith('+fma') ? id : []))),
  bits: fc.constantFrom('PCG64', 'MT19937'),
  seed: fc.nat(),
  cached: fc.nat(1),
  size: fc.oneof(fc.integer({ min: 12, max: 99 }), fc.integer({ min: 1020, max: 2100 })),
});

describe.each([
  ['Generator', [...CALLS, ...SINGLE_PRECISION]],
  ['RandomState', CALLS],
])('%s', (api, calls) => {
  test.each(calls)(
    'bulk %s equals single draws, with steady and varying parameters',
    (method, parameters, options = {}) => {
      const cycles = fc.array(fc.tuple(...parameters), { minLength: 1, maxLength: 2 });
      fc.assert(
        fc.property(settings, cycles, ({ id, bits, seed, cached, size }, cycle) => {
          const outcome = (wasm, draw) => {
            useWasm(wasm);
            const rng = new (pin(id)[api])(new (pin(id)[bits])(seed));
            rng.standardNormal(cached);
            return [Array.from(draw(rng), (x) => (Object.is(x, -0) ? '-0' : x)).join(), JSON.stringify(rng)];
          };
          const rows = Array.from({ length: size }, (_, i) => cycle[i % cycle.length]);
          const args = cycle[0].map((value, j) => (cycle.length === 1 ? value : rows.map((row) => row[j])));
          const expected = outcome(false, (rng) => rows.map((row) => rng[method](...row, options)));
          for (const wasm of [true, false]) {
            expect(outcome(wasm, (rng) => rng[method](...args, { size, ...options }))).toEqual(expected);
          }
        }),
        { numRuns: 30, seed: 1 },
      );
    },
  );
});

describe('the fused operation', () => {
  // Short significands make ties, and an addend near the product makes cancellation.
  const operand = fc.oneof(
    fc.double(),
    fc.double({ min: 0.5, max: 2, noNaN: true }),
    fc.integer({ min: -99, max: 99 }),
    fc.constantFrom(0, -0),
    between(-170, -140),
    between(150, 156),
  );

  test("is math's fma for all doubles, singly and in columns", () => {
    const [x, shifts, scales] = memory().columns;
    fc.assert(
      fc.property(operand, operand, operand, fc.nat(1), (a, b, c, lane) => {
        for (const addend of [c, -a * b, a * b * 2 ** 53]) {
          for (const column of [x, shifts, scales]) column.fill(1, 0, 2);
          [scales[lane], x[lane], shifts[lane]] = [a, b, addend];
          fuseAll(x, shifts, scales, 2);
          expect([fused(a, b, addend), x[lane], x[1 - lane]]).toEqual([fma(a, b, addend), fma(a, b, addend), 2]);
        }
      }),
      { numRuns: 10000, seed: 1 },
    );
  });

  // The exact sums are 2^−70 from a tie between two floats, so in double precision they round to that tie.
  test.each([
    [1 + 2 ** -23, 2 ** -24 * (1 - 2 ** -23), 1 + 2 ** -23, 1 + 2 ** -23],
    [1 + 2 ** -23, -(2 ** -24) * (1 - 2 ** -23), 1 + 2 ** -23, 1 + 2 ** -23],
    [1 + 2 ** -23, 2 ** -24 * (1 - 2 ** -23), 1, 1],
  ])('rounds once in single precision', (a, b, c, expected) => {
    expect(fused32(a, b, c)).toBe(expected);
  });
});
