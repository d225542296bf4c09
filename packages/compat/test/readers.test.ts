// What holds for every way of reading a state, and every way of seeding, pinned or not.
import * as bitGenerators from '@samestream/bit-generators';
import * as generator from '@samestream/generator';
import * as legacy from '@samestream/legacy';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { NdArray, pin, restore, setWarningHandler } from '../dist/index.js';

const { formatNumpyState, parseNumpyState } = bitGenerators;
const NAMES = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];
const UNPINNED = { ...generator, RandomState: legacy.RandomState };
const STREAMS = [
  ['unpinned', UNPINNED],
  ['1.18', pin('1.18')],
];

const warnings = [];
function listen() {
  warnings.length = 0;
  setWarningHandler((message) => warnings.push(message));
}
beforeEach(listen);

const utf16 = (text) => Buffer.from(text, 'utf16le');
const files = fc.constantFrom(
  (text) => text,
  (text) => `\ufeff${text}\r\n`,
  (text) => Buffer.from(text),
  (text) => new TextEncoder().encode(`\ufeff${text}`).buffer,
  (text) => utf16(text),
  (text) => utf16(`\ufeff${text}`),
  (text) => utf16(text).swap16(),
  (text) => utf16(`\ufeff${text}`).swap16(),
);
const documents = fc.constantFrom(
  (text) => text,
  (text) => `{"epoch": 3, "note": "é \\"", "loss": NaN, "workers": [{"rng": ${text}}]}`,
  (text) => text.replace(/(?<=[:,["])\d{10,}(?=[,\]}"])/g, (digits) => `0x${BigInt(digits).toString(16)}`),
);

/** Each gives the bit generator that it read a state into. */
function stateReaders(np, name) {
  return [
    (saved, options) => parseNumpyState(saved, options),
    (saved, options) => {
      const rng = new np.RandomState(new np[name](0));
      rng.setState(saved, options);
      return rng.bitGenerator;
    },
    (saved) => Object.assign(new np[name](0), { state: saved }),
  ];
}

describe.each(STREAMS)('%s', (_, np) => {
  const positioned = fc
    .tuple(fc.constantFrom(...NAMES), fc.nat(), fc.oneof(fc.nat(2), fc.nat(2000)))
    .map(([name, seed, position]) => {
      const rng = new np.RandomState(new np[name](seed));
      rng.randn(position);
      rng.bytes(position);
      return { name, rng };
    });

  test('whatever is saved comes back whole, in any file and document', () => {
    fc.assert(
      fc.property(positioned, files, documents, ({ name, rng }, file, document) => {
        const keep = (text) => file(document(text));
        for (const text of [JSON.stringify(rng.bitGenerator), formatNumpyState(rng.bitGenerator)]) {
          for (const read of stateReaders(np, name)) expect(read(keep(text)).state).toEqual(rng.bitGenerator.state);
        }
        for (const saved of [rng, new np.Generator(rng.bitGenerator)]) {
          const snapshot = keep(JSON.stringify(saved));
          for (const opened of [restore(snapshot), saved.constructor.fromJSON(snapshot)]) {
            expect(opened.toJSON()).toEqual(saved.toJSON());
          }
        }
        const state = keep(JSON.stringify(rng.getState(), (_, item) => (typeof item === 'bigint' ? `${item}` : item)));
        const parsed = parseNumpyState(state);
        const copies = [parsed.clone(), parseNumpyState(formatNumpyState(parsed)), parsed];
        const want = rng.randn(3);
        for (const bits of copies) expect(new np.RandomState(bits).randn(3)).toEqual(want);
      }),
    );
  });

  test('a state that passed through doubles never opens silently', () => {
    const roundings = fc.constantFrom(
      (text) => JSON.parse(text),
      (text) => JSON.stringify(JSON.parse(text)),
      (text) => text.replace(/\d{16,}/g, (digits) => BigInt(Number(digits))),
      (text) => text.replace(/\d{16,}/g, (digits) => `"${Number(digits)}"`),
      (text) => JSON.parse(text, (_, item) => (item > 2 ** 53 ? BigInt(item) : item)),
    );
    fc.assert(
      fc.property(positioned, roundings, ({ name, rng }, round) => {
        fc.pre(name !== 'MT19937');
        for (const read of stateReaders(np, name)) {
          listen();
          try {
            read(round(formatNumpyState(rng.bitGenerator)));
            expect(warnings).toEqual([expect.stringMatching(/rounded/)]);
          } catch (error) {
            expect(error.code).toBe('ERR_INVALID_STATE');
          }
        }
      }),
      { numRuns: 300 },
    );
  });

  test.each([Math.fround, (word) => Number(word.toPrecision(9))])('nor does a key rounded by %o', (round) => {
    const rng = new np.RandomState(1);
    rng.setState(['MT19937', rng.getState()[1].map(round), 624]);
    expect(warnings).toEqual([expect.stringMatching(/rounded/)]);
  });

  test('a true state opens in silence, also with a round key', () => {
    for (const bits of [new np.Philox(1), new np.Philox({ key: 2n ** 63n }), new np.SFC64(1), new np.MT19937(1)]) {
      bits.state = bits.clone().state;
      restore(JSON.stringify(new np.Generator(bits)));
    }
    expect(warnings).toEqual([]);
  });

  test('several states are listed, and each listed path opens its own', () => {
    const rngs = [1, 2, 3].map((seed) => np.defaultRng(seed));
    const paths = ['rng', 'workers[0].rng', '["a.b"]'];
    const document = ([a, b, c]) => JSON.stringify({ rng: a, workers: [{ rng: b }], 'a.b': c });
    const snapshotReaders = [restore, (saved, options) => np.Generator.fromJSON(saved, options)];
    for (const [text, readers] of [
      [document(rngs.map((rng) => rng.bitGenerator)), stateReaders(np, 'PCG64').slice(0, 2)],
      [document(rngs), snapshotReaders.map((read) => (saved, options) => read(saved, options).bitGenerator)],
    ]) {
      for (const read of readers) {
        expect(() => read(text)).toThrow(`at ${paths.join(', ')}; choose one with the path option`);
        expect(paths.map((path) => read(text, { path }).state)).toEqual(rngs.map((rng) => rng.bitGenerator.state));
        expect(read(JSON.parse(text), { path: ['workers', 0] }).state).toEqual(rngs[1].bitGenerator.state);
        expect(() => read(text, { path: 'workers[1]' })).toRefuse('ERR_INVALID_STATE', /nothing at workers\[1\]/);
      }
    }
  });

  test('a snapshot is not opened as a mere state', () => {
    for (const read of stateReaders(np, 'MT19937')) {
      expect(() => read(JSON.stringify(new np.RandomState(1)))).toRefuse('ERR_INVALID_STATE', /fromJSON or restore/);
    }
  });

  test("a bit generator takes RandomState's tuple, and tells of a cached normal that it cannot hold", () => {
    const [rng, bits] = [new np.RandomState(1), new np.MT19937(0)];
    bits.state = rng.getState();
    expect([bits.state, warnings]).toEqual([rng.bitGenerator.state, []]);
    rng.randn();
    bits.state = rng.getState();
    expect(warnings).toEqual([expect.stringMatching(/cached normal/)]);
  });

  test.each([
    (...spare) => np.defaultRng(1, ...spare),
    (...spare) => new np.Generator(new np.PCG64(1), ...spare),
    (...spare) => new np.RandomState(1, ...spare),
    (...spare) => new np.RandomState(0).seed(1, ...spare),
    (...spare) => new np.SeedSequence(1, {}, ...spare),
    (...spare) => new np.Philox(1, {}, ...spare),
    ...NAMES.filter((name) => name !== 'Philox').map(
      (name) =>
        (...spare) =>
          new np[name](1, ...spare),
    ),
  ])('%s ignores a spare argument, with one warning', (make) => {
    const want = JSON.stringify(make(undefined));
    expect(warnings).toEqual([]);
    expect([JSON.stringify(make(2)), JSON.stringify(make(2, 3))]).toEqual([want, want]);
    expect(warnings).toEqual([expect.stringMatching(/spare argument/)]);
  });

  test('the index and array that map passes are not spare', () => {
    const rngs = [5, [6], undefined].map(np.defaultRng);
    const restored = rngs.map((rng) => JSON.stringify(rng)).map(restore);
    expect([JSON.stringify(restored), warnings]).toEqual([JSON.stringify(rngs), []]);
  });
});

test('lists within a seed are flattened before 2.5.1', () => {
  expect(
    pin('2.4.6')
      .defaultRng([42, [0, 1]])
      .random(),
  ).toBe(0.8660801701865349);
  expect(
    pin('2.5.0')
      .defaultRng(new NdArray([1, 2, 3, 4], [2, 2]))
      .random(),
  ).toBe(0.03022646584024391);
  const seeds = new (pin('2.4.6').SeedSequence)([[1], [], [2, [2 ** 40]]], { spawnKey: [[1, 2], 3] });
  expect(seeds.generateState(1)).toEqual(Uint32Array.of(2229088551));
  for (const np of [UNPINNED, pin('2.5.1'), pin('corrected-1')]) {
    expect(() => np.defaultRng([42, [0, 1]])).toRefuse('ERR_INVALID_TYPE');
  }
  const endless = [];
  endless.push(endless);
  expect(() => pin('2.4.6').defaultRng(endless)).toRefuse('ERR_TOO_LARGE');
});

test("RandomState squeezes an NdArray seed, as NumPy's has since 1.17", () => {
  const one = new NdArray([5], [1]);
  expect(new legacy.RandomState(one).rand()).toBe(0.22199317108973948);
  expect(new legacy.RandomState(new NdArray([1, 2], [1, 2])).rand()).toBe(0.5845141492495678);
  expect(new (pin('1.16.6').RandomState)(one).rand()).toBe(0.6229016948897019);
});

test('a saved SeedSequence opens only under its own stream', () => {
  const saved = JSON.stringify(new (pin('1.18').SeedSequence)(1).spawn(1)[0]);
  expect(JSON.stringify(pin('1.18').SeedSequence.fromJSON(saved))).toBe(saved);
  expect(() => bitGenerators.SeedSequence.fromJSON(saved)).toRefuse('ERR_STREAM_MISMATCH', /numpy-1.18.5/);
});
