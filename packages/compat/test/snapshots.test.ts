import * as bitGenerators from '@samestream/bit-generators';
import { defaultRng, Generator } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { Random } from '@samestream/python';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pin, restore } from '../dist/index.js';
import format1 from './fixtures/snapshots-format-1.json';

const NAMES = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];

test.each(format1)(
  'format 1 opens whole: $snapshot.class on $snapshot.bitGenerator.state.bit_generator',
  ({ snapshot, next, child }) => {
    const rng = restore(snapshot);
    expect(rng.toJSON()).toEqual(snapshot);
    expect([rng.bytes(1)[0], rng.standardNormal(), rng.random()]).toEqual(next);
    if (child) expect(String(rng.bitGenerator.spawn(1)[0].randomRaw())).toBe(child);
  },
);

test('a snapshot goes on exactly, under its own stream', () => {
  const subjects = fc.tuple(
    fc.constantFrom('1.18', '2.5.2', 'corrected-1'),
    fc.constantFrom('Generator', 'RandomState'),
    fc.constantFrom(...NAMES),
  );
  const seeds = fc.oneof(fc.nat(), fc.array(fc.bigInt({ min: 0n, max: 2n ** 140n }), { maxLength: 3 }));
  fc.assert(
    fc.property(subjects, seeds, fc.nat(3000), fc.boolean(), ([id, api, name], seed, position, asText) => {
      const np = pin(id);
      const rng = new np[api](new np[name](seed).spawn(2)[1]);
      rng.standardNormal(position);
      rng.bytes(position);
      rng.bitGenerator.spawn(position % 3);
      const saved = asText ? JSON.stringify(rng) : structuredClone(rng.toJSON());
      const next = (from) => [
        from.stream,
        from.bytes(4),
        from.standardNormal(3),
        from.rayleigh(),
        from.bitGenerator.spawn(1)[0].state,
      ];
      const want = next(rng);
      expect([next(restore(saved)), next(np[api].fromJSON(saved))]).toEqual([want, want]);
    }),
  );
});

test("fromJSON refuses another stream's snapshot, and points to restore", () => {
  const pinnedPart = new Generator(new (pin('1.18').MT19937)(1));
  for (const rng of [pin('1.18').defaultRng(1), new RandomState(1), pinnedPart]) {
    expect(() => Generator.fromJSON(JSON.stringify(rng))).toRefuse('ERR_STREAM_MISMATCH', /restore/);
  }
  expect(restore(pinnedPart.toJSON()).bitGenerator.jumped().state).toEqual(pinnedPart.bitGenerator.jumped().state);
});

test('a snapshot without a seed sequence does not gain one', () => {
  expect(
    Generator.fromJSON(defaultRng(new bitGenerators.Philox({ key: 1 })).toJSON()).bitGenerator.seedSeq,
  ).toBeUndefined();
});

test('a damaged, foreign or newer snapshot gets a clear error', () => {
  const good = defaultRng(1).toJSON();
  expect(() => restore({ ...good, format: 2 })).toRefuse('ERR_INVALID_STATE', /newer samestream/);
  expect(() => restore({ ...good, stream: 'numpy-9.0.0' })).toRefuse('ERR_UNKNOWN_STREAM');
  expect(() => restore(bitGenerators.formatNumpyState(new bitGenerators.PCG64(1)))).toRefuse(
    'ERR_INVALID_STATE',
    /parseNumpyState/,
  );
  fc.assert(
    fc.property(fc.constantFrom('format', 'class', 'stream', 'bitGenerator'), fc.jsonValue(), (key, value) => {
      fc.pre(value !== good[key]);
      expect(() => restore({ ...good, [key]: value })).toThrow(
        expect.objectContaining({ code: expect.stringMatching(/^ERR_/) }),
      );
    }),
  );
});

test("restore opens a snapshot of Python's Random, with its version and its cached normal", () => {
  const saved = new Random(42, { version: '3.8' });
  saved.gauss();
  const restored = restore(JSON.stringify({ rng: saved }));
  // random.seed(42); random.gauss(0, 1); random.gauss(0, 1)
  expect([restored.stream, restored.gauss()]).toEqual(['python-3.8', -0.1729036003315193]);
});
