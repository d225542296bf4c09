import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { identify, investigate, pin, setWarningHandler } from '../dist/index.js';

afterEach(() => setWarningHandler());

const ends = (streams) => [streams[0], streams.at(-1)];
const ways = (matches) => matches.map(({ api, bitGenerator }) => [api, bitGenerator].join(' ').trim());
const DEFAULT = 'Generator PCG64';

describe('identify', () => {
  test('repeats a call for more numbers, and tells the APIs apart', () => {
    const matches = identify({ seed: 0, method: 'random', values: [0.5488, 0.7152, 0.6028] });
    expect(matches.map(({ api, bitGenerator, streams }) => [api, bitGenerator, streams[0]])).toEqual([
      ['RandomState', undefined, 'numpy-1.16.6'],
    ]);
  });

  test('tells last bits apart when they were printed', () => {
    const values = pin('1.21').defaultRng(1).pareto(3, 5);
    const [{ streams }] = identify({ seed: 1, method: 'pareto', args: [3, 5], values, bitGenerator: 'PCG64' });
    expect(ends(streams)).toEqual(['numpy-1.17.0', 'numpy-1.21.6']);
  });

  test('finds nothing for other numbers, and does not warn', () => {
    setWarningHandler((message) => expect.unreachable(message));
    expect(identify({ seed: 1, method: 'wald', args: [1e9, 1], values: '123.456789' })).toEqual([]);
  });

  test('passes on what is wrong with the call', () => {
    const good = { seed: 1, method: 'normal', values: [1] };
    expect(() => identify({ ...good, args: [0, -1] })).toRefuse('ERR_OUT_OF_RANGE', /scale/);
    expect(() => identify({ ...good, method: 'toString' })).toRefuse('ERR_OUT_OF_RANGE', /method/);
    expect(() => identify({ ...good, values: ['one'] })).toRefuse('ERR_INVALID_TYPE', /values/);
    expect(() => identify({ ...good, seed: undefined })).toRefuse('ERR_INVALID_TYPE', /seed/);
  });

  test('finds the releases from either number of NumPy issue 25824', () => {
    const sighting = { seed: 1235, method: 'rayleigh', args: [1] };
    const [old, legacy] = identify({ ...sighting, values: 0.14141684 });
    expect([old.api, old.bitGenerator, ...ends(old.streams)]).toEqual([
      'Generator',
      'Philox',
      'numpy-1.17.0',
      'numpy-1.20.3',
    ]);
    expect(legacy.api).toBe('RandomState');
    expect(identify({ ...sighting, values: ['0.19984062'] }).map(({ streams }) => ends(streams))).toEqual([
      ['numpy-1.21.0', 'corrected-1'],
    ]);
  });

  test.each([
    ['choice', [10, 5, { replace: false }], '[8 1 5 0 7]'],
    ['choice', [10, { replace: false }], '[8 1 5 0 7]'],
    ['randint', [1, 101, [2, 2], { dtype: 'int32' }], '[[52 93]\n [15 72]]'],
  ])('takes %s with %j', (method, args, values) => {
    expect(ways(identify({ seed: 42, method, args, values }))).toEqual(['RandomState']);
  });

  test.each([
    [42, 'uniform', [-5, 5], '2.7395604855596334, -0.6112156024794768', DEFAULT],
    [42, 'uniform', [-5, 5], '[-1.254598811526375, 4.507143064099162]', 'RandomState'],
  ])('finds a build that fuses from %i, %s %j, %s', (seed, method, args, values, way) => {
    const matches = identify({ seed, method, args, values });
    expect([ways(matches)[0], ...ends(matches[0].streams)]).toEqual([way, 'numpy-1.21.0+fma', 'numpy-2.5.2+fma']);
  });

  test('names a dtype that it inferred', () => {
    const values = 'array([0.08925092, 0.773956  ], dtype=float32)';
    expect(identify({ seed: 42, method: 'random', values })).toMatchObject([{ api: 'Generator', dtype: 'float32' }]);
  });

  test.each([
    [42, 'randint', [1, 100], '[82, 15, 4, 95]', ['python-3.6', 'python-3.14']],
    [42, 'randint', [1, 100], '[64L, 3L, 28L, 23L]', ['python-2.7', 'python-2.7']],
    [42, 'gauss', [0, 1], '-0.14409032957792836', ['python-2.7', 'python-3.14']],
    ['text', 'random', [], '0.8711565613554825', ['python-3.6', 'python-3.14']],
  ])("finds Python's own module from %j, %s", (seed, method, args, values, streams) => {
    const matches = identify({ seed, method, args, values });
    expect([ways(matches), ends(matches[0].streams)]).toEqual([['Random'], streams]);
  });
});

describe('reading', () => {
  const pasted = readFileSync(new URL('fixtures/pasted.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');

  test.each(pasted.map((line) => JSON.parse(line)))('$method as $form, from NumPy $numpy', (row) => {
    const { api, seed, method, args, values } = row;
    expect(ways(identify({ seed, method, args, values }))[0]).toBe(api === 'Generator' ? DEFAULT : api);
  });

  test.each([
    '0.30471708 -1.03998411',
    '0,30471708 -1,03998411',
    '0.30471708 and − 1.03998411.',
    '1. 0.30471708\n2. -1.03998411',
    '0 0.30471708 1 -1.03998411 Name: x, dtype: float64',
    '0,30471708, -1,03998411',
    '0,30471708;−1,03998411',
    '(0.30471708,–1.03998411)',
    '3.0471708 × 10⁻¹, -1.03998411×10^0',
    '$3.0471708 \\times 10^{-1}$ & $-1.03998411$ \\\\',
    '>>> rng.standard_normal(\n... 2)\narray([ 0.30471708, -1.03998411])',
    '```\n# x = [ 0.30471708 -1.03998411]\n```',
    '[1]  0.30471708 -1.03998411',
    'Value 1: 0.30471708\r\nValue 2: -1.03998411\r\n',
    '\t0\n0\t0.30471708\n1\t-1.03998411\n\ndtype: float64',
    '|    |  x |\n|---:|---:|\n|  0 |  0.30471708 |\n|  1 | -1.03998411 |',
    'a    0.30471708\nb   -1.03998411',
    '\x1b[31mOut[1]: \x1b[0mtensor([ 0.30471708, -1.03998411], dtype=torch.float64)',
    'Float64Array(2) [ 0.30471708, -1.03998411 ]',
    '["0.30471708", "-1.03998411"]',
  ])('%j', (values) => {
    const { read, matches } = investigate({ seed: 42, method: 'standard_normal', values });
    expect([read.map(Number), ways(matches)]).toEqual([[0.30471708, -1.03998411], [DEFAULT]]);
  });

  test.each([
    ['normal', [], ['0,30471708', '-1,03998411']],
    ['normal', [], '0    0.304717'],
    ['normal', [], '0.304717… -1.039984… 0.750451… 0.940564… …'],
    ['integers', [100000], '8,925 77,395 65,457'],
    ['integers', [100], '0 8\n1 77\n2 65'],
    ['integers', [100], '8,77,65,43'],
    ['bytes', [4], String.raw`b'\x88&\xd9\x16'`],
  ])('%s %j as %j', (method, args, values) => {
    expect(ways(identify({ seed: 42, method, args, values }))[0]).toBe(DEFAULT);
  });

  test.each([
    ['randn', [], 'array([0.49671415, ..., -1.6199198], shape=(20001,))'],
    ['randn', [20000], '[0.49671415 ... 0.12345678]'],
    ['zipf', [1.1], '[10221 247 249161356486449 6510725 2 1 50070999427999465 3 1600 441]', 0],
  ])('every value of %s %j %j counts', (method, args, values, seed = 42) => {
    expect(identify({ seed, method, args, values })).toEqual([]);
  });

  test.each([
    ['12,345 67,890', /ambiguous.*between numbers.*thousands/],
    ['0 12345\n1 54321\n2 11111', /ambiguous.*index/],
    ['52 93 l5', /cannot read "l5"/],
    ['1,02,003.5', /commas/],
    ['   a  b  \\\n0  1  2  \\\n', /to_string/],
    ['array([], dtype=int64)', /empty/],
  ])('%j gets its cause', (values, message) => {
    expect(() => identify({ seed: 42, method: 'integers', args: [100000], values })).toThrow(message);
  });
});

describe('the nearest miss', () => {
  test.each([
    ['random', [], '0.7739560485559635 0.4388784397520523', 'last digits', /last bits/, DEFAULT],
    ['random', [], '0.77395 0.43887 0.85859', 'last digits', /cut off/, DEFAULT],
    ['integers', [1, 101], '52 93 15 72 61', 'call', /method randint/, 'RandomState'],
    ['randn', [2], '0.30471708 -1.03998411', 'call', /standard_normal/, DEFAULT],
    ['rand', [], '0.5488135 0.71518937', 'call', /seed 0/, 'RandomState'],
    ['random', [], '0.85859792 0.69736803', 'position', /after 2 others/, DEFAULT],
    ['random', [], '0.77395605 0.43887844 0.85895792', 'some values', /value 3 should be 0.858597/, DEFAULT],
    ['random', [], '   a  b\n0  0.773956  0.858598\n1  0.438878  0.697368', 'some values', /column/, DEFAULT],
  ])('of %s %j %j', (method, args, values, kind, message, way) => {
    const { matches, nearest } = investigate({ seed: 42, method, args, values });
    expect([matches, nearest]).toMatchObject([[], { kind, message: expect.stringMatching(message) }]);
    expect(ways(nearest.matches)[0]).toBe(way);
  });

  test.each([
    ['random', [], '0.123456789 0.987654321'],
    ['random', [], '0.11'],
    ['integers', [6], '5 5 5'],
  ])('is not a chance likeness of %s %j %j', (method, args, values) => {
    expect(investigate({ seed: 42, method, args, values })).toEqual({ read: values.split(' '), matches: [] });
  });
});
