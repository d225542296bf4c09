// Bulk vectors, integers and picks may use kernels and tables. Single draws without WebAssembly use none, and are the reference.
import { pin, setWarningHandler, useWasm } from '@samestream/compat';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';

setWarningHandler(() => {});
afterEach(() => useWasm(true));

const scaled = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((power) => 10 ** (power / 100));
const shape = fc.oneof(scaled(-2.5, 2), scaled(2, 22), fc.constantFrom(0.5, 1));
const count = (digits) => scaled(0, digits).map(Math.round);

const LAWS = {
  dirichlet: fc.tuple(fc.array(shape, { minLength: 1, maxLength: 3 })),
  integers: fc.tuple(fc.integer({ max: 0 }), fc.oneof(count(15), fc.constant(2 ** 32))),
  choice: fc.tuple(count(12)),
};

const starts = fc.record({
  id: fc.constantFrom('1.17.0', '2.5.2', 'corrected-1'),
  bits: fc.constantFrom('PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'),
  seed: fc.nat(),
  lead: fc.nat(3),
  size: fc.oneof(fc.integer({ min: 48, max: 300 }), fc.integer({ min: 2000, max: 7000 })),
});

/** The lead leaves a half-word, an odd position in MT19937, or a cached normal. */
function outcome(api, { id, bits, seed, lead }, wasm, draw) {
  useWasm(wasm);
  const rng = new (pin(id)[api])(new (pin(id)[bits])(seed));
  rng.bytes(4 * lead + 1);
  rng.standardNormal(lead);
  const values = Float64Array.from(draw(rng));
  return [Buffer.from(values.map((x) => (Number.isNaN(x) ? -1 : x)).buffer).toString('hex'), JSON.stringify(rng)];
}

describe.each(['Generator', 'RandomState'])('%s', (api) => {
  test.each(Object.entries(LAWS))('bulk %s equals single draws, with and without WebAssembly', (name, parameters) => {
    const method = api === 'RandomState' && name === 'integers' ? 'randint' : name;
    fc.assert(
      fc.property(starts, parameters, (start, args) => {
        const singly = (rng) =>
          Array.from({ length: start.size }, () => rng[method](...args)).flatMap((x) =>
            typeof x === 'number' ? x : [...x],
          );
        const bulk = (rng) => rng[method](...args, [start.size]).data;
        const want = outcome(api, start, false, singly);
        expect(outcome(api, start, true, bulk)).toEqual(want);
        expect(outcome(api, start, false, bulk)).toEqual(want);
      }),
      { numRuns: 40 },
    );
  });

  test('permutations and weighted picks equal their plain forms', () => {
    const integers = api === 'Generator' ? 'integers' : 'randint';
    fc.assert(
      fc.property(starts, (start) => {
        const { size } = start;
        const p = [0.25, 0, 0.125, 0.6, 0.025];
        const wide = (rng) =>
          Array.from(rng[integers](1n, 3n << 62n, { size, dtype: 'uint64' }), (x) => Number(x % 1000003n));
        const shuffled = (rng) => {
          const items = Array.from({ length: size }, (_, i) => i);
          rng.shuffle(items);
          return items;
        };
        expect(outcome(api, start, true, (rng) => rng.permutation(size))).toEqual(outcome(api, start, false, shuffled));
        expect(outcome(api, start, true, wide)).toEqual(outcome(api, start, false, wide));
        expect(outcome(api, start, true, (rng) => rng.choice(5, { size, p }))).toEqual(
          outcome(api, start, false, (rng) => Array.from({ length: size }, () => rng.choice(5, { p }))),
        );
      }),
      { numRuns: 30 },
    );
  });
});

test('bulk select equals one choice a sample without WebAssembly', () => {
  const spare = fc.oneof(fc.nat(40), count(7), fc.integer({ min: 2 ** 24 - 40, max: 2 ** 24 }));
  fc.assert(
    fc.property(starts, fc.integer({ min: 1, max: 34 }), spare, (start, nsample, others) => {
      const items = nsample + others;
      const size = Math.ceil(start.size / 4);
      const singly = (rng) =>
        Array.from({ length: size }, () => [...rng.choice(items, { size: nsample, replace: false })]).flat();
      expect(outcome('Generator', start, true, (rng) => rng.select(items, { nsample, size }).data)).toEqual(
        outcome('Generator', start, false, singly),
      );
    }),
    { numRuns: 100 },
  );
});
