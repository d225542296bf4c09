// What only a live NumPy can confirm.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as bitGenerators from '@samestream/bit-generators';
import { defaultRng } from '@samestream/generator';
import { expect, test } from 'vitest';
import { samples } from '../dist/samples.js';
import { IN_NUMPY } from '../test/recorded.js';

const python = (code, input = '') =>
  execFileSync(process.env.PYTHON ?? 'python3', ['-c', code], { input, encoding: 'utf8' }).trim();
const { formatNumpyState, parseNumpyState, PCG64, PCG64DXSM, MT19937, Philox, SFC64 } = bitGenerators;

test('the job in NumPy gives the recorded result', () => {
  expect(Number(python(readFileSync(new URL('../python/job.py', import.meta.url), 'utf8')))).toBe(IN_NUMPY);
});

test.each(samples('python'))('$name prints what it shows', ({ code, output }) => {
  expect(python(code).split('\n')).toEqual(output);
});

test.each([PCG64, PCG64DXSM, MT19937, Philox, SFC64])(
  'a state of %o goes to NumPy and comes back as it is printed',
  (Bits) => {
    const rng = defaultRng(new Bits(5));
    rng.integers(0, 9, 333);
    const program = `import json, sys, numpy as np
bits = np.random.${Bits.name}()
bits.state = json.load(sys.stdin)
np.random.Generator(bits).integers(0, 9, 1000)
print(bits.state)`;
    const printed = python(program, formatNumpyState(rng.bitGenerator));
    rng.integers(0, 9, 1000);
    expect(parseNumpyState(printed).state).toEqual(rng.bitGenerator.state);
  },
);

test.each([
  ['normal 0 1 --size 3,20000', 'normal(0, 1, (3, 20000))'],
  ['poisson 4', 'poisson(4)'],
  ['integers 0 2 --dtype bool --size 9', "integers(0, 2, 9, dtype='bool')"],
  ['integers -5 5 --dtype int16', "integers(-5, 5, dtype='int16')"],
  ['choice ["a","bcd"] --size 2,2', "choice(['a', 'bcd'], (2, 2))"],
  ['permutation [[1,2],[3,4]]', 'permutation([[1, 2], [3, 4]])'],
  ['dirichlet [1,2] --size 0', 'dirichlet([1, 2], 0)'],
])('np.load reads back %s', (line, call) => {
  const bin = fileURLToPath(new URL('../../../packages/cli/bin/samestream.js', import.meta.url));
  const file = execFileSync(process.execPath, [bin, 'draw', ...line.split(' '), '--seed', '1', '--format', 'npy']);
  const program = `import io, sys, numpy as np
ours, theirs = np.load(io.BytesIO(sys.stdin.buffer.read())), np.asarray(np.random.default_rng(1).${call})
print(ours.dtype == theirs.dtype and np.array_equal(ours, theirs))`;
  expect(python(program, file)).toBe('True');
});
