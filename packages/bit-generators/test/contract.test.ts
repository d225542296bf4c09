import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import {
  formatNumpyState,
  MT19937,
  PCG64,
  PCG64DXSM,
  Philox,
  parseNumpyState,
  SeedSequence,
  SFC64,
  useWasm,
} from '../dist/index.js';
import { insideOf } from '../dist/internal.js';

const seeds = fc.bigInt({ min: 0n, max: 2n ** 130n });
/** Far enough to lie anywhere in a block of each size. */
const positions = fc.oneof(fc.nat(40), fc.nat(7000));

function at(Bits, seed, position) {
  const bits = new Bits(seed);
  bits.randomRaw(position);
  return bits;
}

afterEach(() => useWasm(true));

describe.each([PCG64, PCG64DXSM, MT19937, Philox, SFC64])('%o', (Bits) => {
  test('WebAssembly and TypeScript give the same words and the same state', () => {
    fc.assert(
      fc.property(seeds, positions, (seed, position) => {
        const [fast, plain] = [true, false].map((on) => {
          useWasm(on);
          const bits = at(Bits, seed, position);
          return [bits.randomRaw(300).join(), bits.state];
        });
        expect(fast).toEqual(plain);
      }),
    );
  });

  test('a state, its text and a clone all go on from any position, half-word included', () => {
    fc.assert(
      fc.property(seeds, positions, fc.nat(3), (seed, position, halves) => {
        const bits = at(Bits, seed, position);
        for (let i = 0; i < halves; i++) insideOf(bits).source.int32();
        const loaded = at(Bits, 0, 5);
        loaded.state = bits.state;
        const copies = [loaded, bits.clone(), parseNumpyState(formatNumpyState(bits))];
        const next = (from) => [insideOf(from).source.int32(), insideOf(from).source.double(), ...from.randomRaw(40)];
        const want = next(bits);
        for (const copy of copies) expect(next(copy)).toEqual(want);
      }),
    );
  });

  test('rewinding returns to the mark from any distance', () => {
    fc.assert(
      fc.property(seeds, positions, positions, (seed, position, distance) => {
        const bits = at(Bits, seed, position);
        const { state } = bits;
        const { source } = insideOf(bits);
        source.mark();
        source.int32();
        bits.randomRaw(distance);
        source.rewind();
        expect(bits.state).toEqual(state);
      }),
    );
  });

  test('single words are the words of a bulk call', () => {
    const bits = new Bits(3);
    expect(Array.from({ length: 5000 }, () => bits.randomRaw())).toEqual([...new Bits(3).randomRaw({ size: 5000 })]);
    expect(bits.randomRaw([2, 3]).shape).toEqual([2, 3]);
  });

  test("children are those of the seed sequence, and a clone's are the original's", () => {
    const bits = at(Bits, 5, 99);
    bits.spawn(2);
    const want = new Bits(new SeedSequence(5, { spawnKey: [2] })).state;
    expect([bits.clone().spawn(1)[0].state, bits.spawn(1)[0].state]).toEqual([want, want]);
  });

  test('without a seed, it differs each time and can be repeated from its entropy', () => {
    const bits = new Bits();
    expect(bits.state).not.toEqual(new Bits().state);
    expect(bits.state).toEqual(new Bits(bits.seedSeq.entropy).state);
  });

  test('a bad state is refused and changes nothing', () => {
    const bits = at(Bits, 1, 9);
    const { state } = bits;
    for (const bad of [
      { ...new Bits(2).state, bit_generator: 'Other' },
      { ...state, state: {} },
    ]) {
      expect(() => Object.assign(bits, { state: bad })).toRefuse('ERR_INVALID_STATE');
    }
    expect(bits.state).toEqual(state);
  });

  test.each([
    ['1', 'ERR_INVALID_TYPE'],
    [null, 'ERR_INVALID_TYPE'],
    [[[1]], 'ERR_INVALID_TYPE'],
    [1.5, 'ERR_OUT_OF_RANGE'],
    [-1, 'ERR_OUT_OF_RANGE'],
    [NaN, 'ERR_OUT_OF_RANGE'],
    [2 ** 53, 'ERR_UNSAFE_INTEGER'],
  ])('refuses the seed %j', (seed, code) => {
    expect(() => new Bits(seed)).toRefuse(code, /seed must/);
  });
});

describe.each([PCG64, PCG64DXSM])('%o', (Bits) => {
  test('advancing equals drawing, forwards and back, from any position', () => {
    fc.assert(
      fc.property(seeds, positions, positions, (seed, position, delta) => {
        expect(at(Bits, seed, position).advance(delta).state).toEqual(at(Bits, seed, position + delta).state);
        expect(at(Bits, seed, position + delta).advance(-delta).state).toEqual(at(Bits, seed, position).state);
      }),
    );
  });
});

test('Philox advances by blocks of four, from the end of the current one', () => {
  fc.assert(
    fc.property(seeds, positions, fc.nat(500), (seed, position, blocks) => {
      const skipped = 4 * (Math.ceil(position / 4) + blocks);
      expect(at(Philox, seed, position).advance(blocks).randomRaw(5)).toEqual(at(Philox, seed, skipped).randomRaw(5));
    }),
  );
});

test.each([PCG64, PCG64DXSM, MT19937, Philox])('%o: jumps add up and leave the original alone', (Bits) => {
  const bits = at(Bits, 4, 1234);
  expect(bits.jumped().jumped().state).toEqual(bits.jumped(2).state);
  expect(bits.state).toEqual(at(Bits, 4, 1234).state);
});

test("MT19937's many jumps at once are NumPy's", () => {
  const bits = at(MT19937, 1, 5).jumped(300);
  expect([bits.state.state.pos, ...bits.randomRaw(2)]).toEqual([112, 1478710996n, 3325235714n]);
});

test('Philox carries and wraps its counter in the middle of a run', () => {
  for (const counter of [2n ** 64n - 50n, 2n ** 128n - 51n, 2n ** 256n - 52n]) {
    const [fast, plain] = [true, false].map((on) => {
      useWasm(on);
      const bits = new Philox({ key: 1, counter });
      return [bits.randomRaw(333), bits.state];
    });
    expect(fast).toEqual(plain);
  }
});

test('Philox takes its key and counter as integers or as words', () => {
  const { state } = new Philox({ key: (2n << 64n) + 1n, counter: [3, 0, 0, 4] }).state;
  expect(state).toEqual({ key: [1n, 2n], counter: [3n, 0n, 0n, 4n] });
  expect(new Philox(1, { counter: 5 }).state).toEqual(new Philox(1).advance(5).state);
  expect(() => new Philox({ key: 2n ** 128n })).toRefuse('ERR_OUT_OF_RANGE', /key/);
  expect(() => new Philox({ seed: 1, key: 1 })).toRefuse('ERR_OUT_OF_RANGE');
  expect(() => new Philox({ key: 1 }).spawn(1)).toRefuse('ERR_UNSUPPORTED');
});

test('a SeedSequence keeps its own copy of the seed, and checks its options', () => {
  const seed = [1, 2];
  const seeds = new SeedSequence(seed);
  seed[0] = 9;
  expect(seeds.generateState(2)).toEqual(new SeedSequence([1, 2]).generateState(2));
  expect(() => new SeedSequence(1, { poolSize: 3 })).toRefuse('ERR_OUT_OF_RANGE');
  expect(() => new SeedSequence(1, { spawn_key: [] })).toRefuse('ERR_UNKNOWN_OPTION');
  expect(() => seeds.spawn(-1)).toRefuse('ERR_OUT_OF_RANGE');
});

test.each([
  [PCG64, true],
  [PCG64, false],
  [PCG64DXSM, true],
  [PCG64DXSM, false],
])('%o carries exactly between limbs at their extremes, with WebAssembly %s', (Bits, on) => {
  const limb = fc.oneof(
    fc.constantFrom(0n, 1n, 0x7fffffffn, 0x80000000n, 0xfffffffen, 0xffffffffn),
    fc.bigInt({ min: 0n, max: 0xffffffffn }),
  );
  const wide = fc.tuple(limb, limb, limb, limb).map((limbs) => limbs.reduce((sum, next) => (sum << 32n) | next));
  const multiplier = Bits === PCG64 ? 0x2360ed051fc65da44385df649fccf645n : 0xda942042e4dd58b5n;
  useWasm(on);
  fc.assert(
    // The increment is chosen so that the first step lands on `target`, whose limbs are extreme too.
    fc.property(wide, wide, (state, target) => {
      const inc = BigInt.asUintN(128, target - state * multiplier) | 1n;
      const bits = new Bits(0);
      bits.state = { ...bits.state, state: { state, inc } };
      // The engine is called directly, since a bit generator's first few words are never made in WebAssembly.
      const { source, kind } = insideOf(bits);
      const limbs = source.state();
      kind.engine.fill(limbs, new Int32Array(200), 200);
      source.load(limbs);
      let want = state;
      for (let i = 0; i < 100; i++) want = BigInt.asUintN(128, want * multiplier + inc);
      expect(bits.state.state.state).toBe(want);
    }),
    { numRuns: 1000 },
  );
});
