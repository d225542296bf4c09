import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Random, random } from '../dist/index.js';
import recorded from './fixtures/python.json';

const { printedState } = recorded;
const next = (r) => [r.gauss(0, 1), r.gauss(0, 1), r.randrange(1000)];

function withCachedNormal(options) {
  const r = new Random(7, options);
  r.gauss();
  return r;
}

describe('states', () => {
  const tuple = withCachedNormal().getstate();

  test.each([
    ['a value', tuple],
    ['a typed array', [3, Uint32Array.from(tuple[1]), tuple[2]]],
    ['JSON', JSON.stringify(tuple)],
    ['printed text', printedState],
    ["Python 2's printed text", printedState.replace(/(\d),/g, '$1L,').replace('3L', '3')],
    ['bytes in UTF-16', Buffer.from(`\ufeff${printedState}\r\n`, 'utf16le')],
    ['part of a checkpoint', `{'epoch': 3, 'python': ${printedState}}`],
  ])('setstate opens %s, with the cached normal', (_, state) => {
    const r = new Random();
    r.setstate(state);
    expect(next(r)).toEqual(recorded.next);
  });

  test('one of several is chosen by its path', () => {
    const r = new Random();
    const document = { a: new Random(1).getstate(), b: tuple };
    expect(() => r.setstate(document)).toRefuse('ERR_INVALID_STATE', /at a, b/);
    r.setstate(document, { path: 'b' });
    expect(next(r)).toEqual(recorded.next);
  });

  test('a state without a normal drops the cached one', () => {
    const r = withCachedNormal();
    r.setstate(new Random(1).getstate());
    expect(next(r)).toEqual(next(new Random(1)));
  });

  test.each([
    ['nothing', undefined],
    ["NumPy's tuple", ['MT19937', tuple[1].slice(0, 624), 0]],
    ['another layout', [4, tuple[1], null]],
    ['too few words', [3, tuple[1].slice(1), null]],
    ['a word too large', [3, tuple[1].with(9, 2 ** 32), null]],
    ['a position too large', [3, tuple[1].with(624, 625), null]],
    ['zeros', [3, new Array(625).fill(0), null]],
    ['text for a normal', [3, tuple[1], 'x']],
    ['cut text', printedState.slice(0, 500)],
  ])('setstate refuses %s and changes nothing', (_, state) => {
    const r = withCachedNormal();
    expect(() => r.setstate(state)).toRefuse('ERR_INVALID_STATE', /^setstate/);
    expect(next(r)).toEqual(recorded.next);
  });
});

describe('snapshots and clones', () => {
  test('format 1 opens', () => {
    const r = Random.fromJSON(readFileSync(new URL('fixtures/snapshot-format-1.json', import.meta.url)));
    expect([r.stream, next(r)]).toEqual(['python-3.8', recorded.next]);
  });

  test.each([0, 7, 311, 312, 5000])('keep the version, the place and the normal after %i draws', (draws) => {
    const r = withCachedNormal({ version: '2.7' });
    for (let i = 0; i < draws; i++) r.random();
    const copies = [r.clone(), Random.fromJSON(JSON.stringify(r)), Random.fromJSON(structuredClone(r.toJSON()))];
    const expected = next(r);
    for (const copy of copies) expect([copy.version, next(copy)]).toEqual(['2.7', expected]);
  });

  test.each([
    [{ format: 2 }, 'ERR_INVALID_STATE', /newer samestream/],
    [{ class: 'Generator' }, 'ERR_STREAM_MISMATCH', /restore/],
    [{ stream: 'python-4.0' }, 'ERR_UNKNOWN_STREAM', /3\.14/],
    [{ words: [] }, 'ERR_INVALID_STATE', /words/],
  ])('fromJSON refuses %j', (change, code, message) => {
    expect(() => Random.fromJSON({ ...new Random(1).toJSON(), ...change })).toRefuse(code, message);
  });

  test('a generator prints in a line', () => {
    expect(inspect(new Random(1, { version: 'python-3.9' }))).toBe('Random(python-3.9)');
  });
});

describe('entropy', () => {
  test('is drawn on first use, once, and not for a generator that is then seeded', () => {
    const drawn = vi.spyOn(crypto, 'getRandomValues');
    onTestFinished(() => drawn.mockRestore());
    const [seeded, unseeded] = [new Random(), new Random()];
    seeded.seed(42);
    expect(seeded.randint(1, 100)).toBe(82);
    expect(drawn).not.toHaveBeenCalled();
    expect(next(unseeded.clone())).toEqual(next(unseeded));
    expect(drawn).toHaveBeenCalledOnce();
  });

  test('differs each time, even after a first call that throws', () => {
    const [first, second] = [new Random(), new Random(1)];
    expect(() => first.lognormvariate(1000, 1)).toRefuse('ERR_OUT_OF_RANGE');
    second.seed();
    expect(new Set([first, second, new Random(), new Random(1)].map((r) => r.random())).add(0).size).toBe(5);
  });
});

test('the methods of the shared generator work detached', () => {
  const { seed, gauss, randrange, getstate, setstate, clone } = random;
  seed(7);
  gauss();
  const state = getstate();
  expect(next({ gauss, randrange })).toEqual(recorded.next);
  setstate(state);
  expect(next(clone())).toEqual(recorded.next);
  expect(Array.from({ length: 2 }, random.random)).toHaveLength(2);
});
