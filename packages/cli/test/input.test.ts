import { describe, expect, test, vi } from 'vitest';
import { readArray } from '../dist/input/argument.js';
import { parseLiteral } from '../dist/input/literal.js';
import { write } from './run.js';

const said = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const load = (kind, name, content, options = {}) => readArray(write(name, content), kind, options);

describe('literals', () => {
  test.each([
    ['[.2, 3., -1e3, 1_000, +5,]', [0.2, 3, -1000, 1000n, 5n]],
    [
      '((True, None), (inf, NaN))',
      [
        [true, null],
        [Infinity, NaN],
      ],
    ],
    [String.raw`['it\'s', "\u00e9\n", '\U0001f600', 'C:\\x']`, ["it's", 'é\n', '😀', 'C:\\x']],
    [
      '[[1 2]\n [3 4]]',
      [
        [1n, 2n],
        [3n, 4n],
      ],
    ],
    ['array([np.float64(0.5), 1])', [0.5, 1n]],
  ])('%s', (text, value) => expect(parseLiteral(text)).toEqual(value));

  test.each(['[1,', '[1', '[0,5 0,3]', '[1,,2]', '[a]', '1 2', "['a]", '['.repeat(1e5)])('%# is refused', (text) => {
    expect(() => parseLiteral(text)).toThrow(/^expected/);
  });
});

describe('items', () => {
  const names = ['Zoë €', '007', 'Smith, J'];
  test.each([
    ['a.txt', `${names.join('\n')}\n\n`],
    ['a.txt', `\ufeff${names.join('\r\n')}`],
    ['a.txt', `${names.join('\r')}\r\x1a`],
    ['a.txt', utf16(`\ufeff${names.join('\r\n')}`)],
    ['a.txt', utf16(names.join('\n')).swap16()],
    ['a.txt', Buffer.from('Zo\xeb \x80\n007\nSmith, J', 'latin1'), { encoding: 'windows-1252' }],
    ['a.csv', 'name\r\nZoë €\r\n007\r\n"Smith, J"\r\n,\r\n', { header: true }],
    ['a.csv', 'sep=;\nZoë €;007;Smith, J;'],
    ['a.csv', 'Zoë €, 007, "Smith, J"'],
    ['a.tsv', names.join('\t')],
    ['a', JSON.stringify(names, undefined, 2)],
    ['a.json', utf16(`\ufeff${JSON.stringify(names)}`)],
  ])('form %# gives the same names', async (name, content, options) => {
    expect(await load('items', name, content, options)).toEqual(names);
  });

  test.each([
    ['a.txt', '1\n2', ['1', '2']],
    ['a', '[1, 2]\n[3]', ['[1, 2]', '[3]']],
    ['a', '[INFO] a\n[WARN] b', ['[INFO] a', '[WARN] b']],
    [
      'a.csv',
      '1,2\n3,4',
      [
        [1n, 2n],
        [3n, 4n],
      ],
    ],
    ['a.csv', '1.5\n2.0', [1.5, 2]],
    ['a.csv', '1.50\n2.25', ['1.50', '2.25']],
  ])('%s with %j', async (name, content, items) => expect(await load('items', name, content)).toEqual(items));
});

describe('numbers', () => {
  test.each([
    '0.25\r\n−1.5\r\n',
    '0.25 -1.5',
    '0,25;-1,5',
    '"0,25"\n"-1,5"',
    'sep=;\n0,25\n-1,5',
    '# np.savetxt\n2.5e-01\n\n-1.5e+00',
    '0.25,\n-1.5,\n,\n',
  ])('%j', async (content) => expect(await load('numbers', 'a.csv', content)).toEqual([0.25, -1.5]));

  test.each([
    ['Weights, 2024\nw\n1\n2', [1n, 2n], /skipped the heading "w"/],
    [
      '1,5\n2,5',
      [
        [1n, 5n],
        [2n, 5n],
      ],
      /decimal commas/,
    ],
  ])('%j is read with a warning', async (content, numbers, warning) => {
    expect(await load('numbers', 'a.csv', content)).toEqual(numbers);
    expect(said.mock.lastCall[0]).toMatch(warning);
  });

  test.each([
    ['0,05\n0,95', /decimal commas/],
    ['0,5\n1\n', /decimal commas/],
    ['"1,234"\n5', /thousands/],
    ['1 000\n2 500', /thousands/],
    ['1\n5%', /"5%" is not a plain number/],
    ['1,,2', /empty/],
    ['', /is empty/],
    ['0.25\0\n0.75\n', /NUL/],
    [Buffer.from('\xe9\n1', 'latin1'), /--encoding/],
    [Buffer.from('\x93NUMPY\x01\x00', 'latin1'), /\.npy/],
  ])('%j is refused', (content, message) => expect(load('numbers', 'a.csv', content)).rejects.toThrow(message));
});
