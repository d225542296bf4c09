import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitGenerator, formatNumpyState, MT19937, PCG64, Philox, parseNumpyState, SFC64 } from '../dist/index.js';
import otherFiles from './fixtures/other-files.json';

const TEXTS = [PCG64, Philox, SFC64, MT19937].map((Bits) => formatNumpyState(new Bits(1)));

function givesStateOrClearError(text) {
  let result: unknown;
  try {
    result = parseNumpyState(text);
  } catch (error) {
    expect([error.name, error.code, error.message]).toEqual([
      expect.stringMatching(/^(Type|Range)Error$/),
      expect.stringMatching(/^ERR_/),
      expect.stringMatching(/^parseNumpyState: .{9,400}$/),
    ]);
    return;
  }
  expect(result).toBeInstanceOf(BitGenerator);
}

test('any text gives a state or a clear error', () => {
  const pieces = fc.constantFrom(
    ...'{ } [ ] ( ) , : " \' - 1 1e999 null array( dtype= __proto__ "state" "constructor"'.split(' '),
  );
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: 'binary' }), fc.json(), fc.string({ unit: pieces })),
      givesStateOrClearError,
    ),
    { numRuns: 3000 },
  );
});

test('so does any damaged state', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...TEXTS),
      fc.nat(300),
      fc.nat(30),
      fc.oneof(fc.string({ maxLength: 3 }), fc.json()),
      (text, at, cut, patch) => givesStateOrClearError(text.slice(0, at) + patch + text.slice(at + cut)),
    ),
    { numRuns: 3000 },
  );
});

test('reads the arrays in a printed state', () => {
  const text = `{'bit_generator': 'SFC64', 'state': {'state': array([ 1, 18446744073709551615,
       3, np.uint64(4)], dtype=uint64)}, 'has_uint32': 0, 'uinteger': 0}`;
  expect(parseNumpyState(text).state.state.state).toEqual([1n, 2n ** 64n - 1n, 3n, 4n]);
});

test.each([
  ['64-bit words that went through JSON.parse', JSON.stringify(JSON.parse(TEXTS[2])), /rounded to doubles/],
  ['UTF-16', Buffer.from(TEXTS[0], 'utf16le').toString(), /UTF-16/],
  ['deep nesting', '['.repeat(1e5), /nesting/],
  ['a document without a state', '{"epoch": 3, "rng": {}}', /no dictionary/],
  ['a repeated key', '{"state": 1, "state": 2}', /each key once/],
  ['a truncated text', TEXTS[0].slice(0, -9), /line 1/],
  ['a key of zeros', TEXTS[3].replace(/\[.*\]/, JSON.stringify(Array(624).fill(0))), /all zeros/],
])('refuses %s', (_, text, cause) => {
  expect(() => parseNumpyState(text)).toRefuse('ERR_INVALID_STATE', cause);
});

// The files were written by Python 3 with NumPy 2.4.6 and PyYAML.
test.each(Object.entries(otherFiles))('says what %s is, and how Python converts it', (name, base64) => {
  const causes = {
    pkl: /a pickle.*pickle\.load/,
    npy: /\.npy.*numpy\.load/,
    npz: /\.npz.*numpy\.load/,
    yaml: /YAML.*yaml\./,
  };
  const cause = causes[name.split('.')[1]] ?? /printed with \.\.\..*json\.dumps/;
  const bytes = Buffer.from(base64, 'base64');
  for (const file of [bytes, bytes.toString(), bytes.toString('latin1')]) {
    expect(() => parseNumpyState(file)).toRefuse('ERR_INVALID_STATE', cause);
  }
});

test.each([
  [
    'what else Python prints',
    `{1: {2, 3}, 'b': b'\\x00', 'loss': -inf, 'f': np.float32(1.0), 'o': <object at 0x7f>,
    's': 'it\\'s', 'x': array([0., ..., 0.], shape=(5000,)), 'd': OrderedDict([(u'rng', ${TEXTS[1]})])}`,
  ],
  ['a string', JSON.stringify({ rng: TEXTS[1] })],
  ['comments', `# seed 1\n${TEXTS[1]} // saved`],
  ["arrays that Python's str wrote", TEXTS[1].replace(/\[.*?\]/g, (list) => `"${list.replaceAll(',', ' ')}"`)],
])('finds a state among %s', (_, text) => {
  expect(parseNumpyState(text).state).toEqual(new Philox(1).state);
});
