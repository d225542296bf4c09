// Each bulk form of integers and picks gives what single draws give, and leaves the same state.
import { NdArray, useWasm } from '@samestream/generator';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { pin } from '../dist/index.js';

const np = pin('numpy-2.5.2');
const lengths = fc.oneof(fc.nat(70), fc.integer({ min: 1000, max: 2600 }));
const times = (length, draw) => Array.from({ length }, (_, i) => draw(i));
const word = (rng) => (rng.integers ?? rng.randint).call(rng, 2 ** 32, { dtype: 'uint32' });

afterEach(() => useWasm(true));

/** The definition of small dtypes, which share words within a call. */
function smallIntegers(rng, bits, counts) {
  let pieces = [];
  const next = () => {
    if (pieces.length === 0) {
      const whole = word(rng);
      pieces = times(32 / bits, (i) => (whole >>> (i * bits)) % 2 ** bits);
    }
    return pieces.shift();
  };
  return counts.map((count) => {
    while (count > 1) {
      const piece = next();
      const masked = piece % 2 ** (32 - Math.clz32(count - 1));
      if (rng.randint && masked < count) return masked;
      if (rng.integers && (piece * count) % 2 ** bits >= 2 ** bits % count) return (piece * count) >>> bits;
    }
    return 0;
  });
}

/** The definition of a shuffle. A RandomState on the same bit generator makes the masked draws. */
function shuffled(rng, items) {
  const masks = new np.RandomState(rng.bitGenerator);
  for (let i = items.length - 1; i > 0; i--) {
    const j = masks.randint(i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

describe.each(
  ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'].flatMap((bits) => [
    [bits, 'Generator', 'integers'],
    [bits, 'RandomState', 'randint'],
  ]),
)('%s in %s', (bits, api, integers) => {
  /** `forms` gives a bulk call and its definition. They start at any position, with or without WebAssembly. */
  function agree(arbitraries, forms) {
    const start = fc.record({ seed: fc.nat(), lead: fc.nat(40), wasm: fc.nat(4) });
    const property = fc.property(start, ...arbitraries, ({ seed, lead, wasm }, ...args) => {
      useWasm(wasm > 0);
      const [bulk, single] = forms(...args).map((form) => {
        const rng = new np[api](new np[bits](seed));
        times(lead, () => word(rng));
        return [form(rng).join(), JSON.stringify(rng)];
      });
      expect(bulk).toEqual(single);
    });
    fc.assert(property, { numRuns: 12 });
  }

  const counts = fc.constantFrom(1, 2, 6, 1000, 2 ** 27 + 5, 3e9, 2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1, 3 * 2 ** 47);

  test('integers of 32 and 64 bits', () => {
    agree([lengths, counts, fc.constantFrom(undefined, 'int64', 'uint64', 'int32')], (size, count, dtype) => {
      const low = dtype === 'uint64' ? 9 : -(2 ** 31);
      const high = low + (dtype === 'int32' ? Math.min(count, 2 ** 32) : count);
      return [
        (rng) => rng[integers](low, high, { size, dtype }),
        (rng) => times(size, () => rng[integers](low, high, { dtype })),
      ];
    });
  });

  test('arrays of bounds', () => {
    const kinds = fc.constantFrom(Array, Float64Array);
    agree([lengths, fc.array(counts, { minLength: 1, maxLength: 3 }), kinds], (length, mix, Kind) => {
      const lows = Kind.from({ length }, (_, i) => (i % 9) - 4);
      const highs = lows.map((low, i) => low + mix[Math.floor(i / 5) % mix.length]);
      return [(rng) => rng[integers](lows, highs), (rng) => times(length, (i) => rng[integers](lows[i], highs[i]))];
    });
  });

  test.each([
    ['bool', 1],
    ['uint8', 8],
    ['uint16', 16],
  ])('%s', (dtype, width) => {
    agree([lengths, fc.integer({ min: 1, max: 2 ** width }), fc.boolean()], (size, count, varying) => {
      const highs = times(size, (i) => (varying ? 1 + (i % count) : count));
      return [
        (rng) => rng[integers](0, varying ? highs : count, { size, dtype }),
        (rng) => smallIntegers(rng, width, highs),
      ];
    });
  });

  test('bytes', () => {
    agree([fc.integer({ min: 1, max: 20_000 })], (length) => [
      (rng) => rng.bytes(length),
      (rng) => smallIntegers(rng, 8, Array(length).fill(256)),
    ]);
  });

  test('choice', () => {
    agree([lengths, fc.integer({ min: 1, max: 40 }), fc.boolean()], (size, count, weighted) => {
      const items = Int16Array.from({ length: count }, (_, i) => -i);
      const weights = weighted ? times(count, (i) => 1 / (1 + i)) : undefined;
      return [
        (rng) => rng.choice(items, { size, weights }),
        (rng) => times(size, () => rng.choice(items, { weights })),
      ];
    });
  });

  test('shuffle and permutation', () => {
    const kinds = fc.constantFrom(Array, Float64Array, Float32Array, Int16Array, BigInt64Array);
    agree([lengths, kinds, fc.nat(2)], (length, Kind, form) => {
      const items = Kind.from({ length }, (_, i) => (Kind === BigInt64Array ? BigInt(-i) : -i));
      const definition = (rng) => shuffled(rng, [...items]);
      if (form === 0) return [(rng) => rng.permutation(items), definition];
      if (form === 1) return [(rng) => rng.permutation(length).map((i) => -i), definition];
      const copy = items.slice();
      return [(rng) => rng.shuffle(copy) ?? copy, definition];
    });
  });

  if (api === 'RandomState') return;

  test('permuted', () => {
    agree([fc.nat(5), fc.nat(1200)], (rows, length) => {
      const x = new NdArray(Float64Array.from(times(rows * length, (i) => i)), [rows, length]);
      return [(rng) => rng.permuted(x, { axis: 1 }).data, (rng) => x.toArray().flatMap((row) => shuffled(rng, row))];
    });
  });

  test("Floyd's samples", () => {
    agree([lengths, fc.constantFrom(9000, 1e6, 2 ** 32 + 30, 2 ** 45)], (size, count) => [
      (rng) => rng.choice(count, { size, replace: false, shuffle: false }),
      (rng) => {
        const taken = new Set();
        for (let limit = count - size; limit < count; limit++) {
          const drawn = rng.integers(limit + 1);
          taken.add(taken.has(drawn) ? limit : drawn);
        }
        return [...taken];
      },
    ]);
  });
});
