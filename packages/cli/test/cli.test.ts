import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pin } from '@samestream/compat';
import { afterAll, describe, expect, test } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/samestream.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'samestream-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (line, ...more) =>
  spawnSync(process.execPath, [BIN, ...line.split(' '), ...more], { encoding: 'utf8', maxBuffer: 1e9, cwd: folder });
const json = (line) => JSON.parse(run(`${line} --seed 1 --format json`).stdout);
const fresh = () => pin('2.5.2').defaultRng(1);

describe('draw', () => {
  test.each([
    ['random --seed 42', '0.7739560485559633\n'],
    ['rand 2 --legacy --seed 0', '0.5488135039273248\n0.7151893663724195\n'],
    ['randint 0 10 --legacy --seed 0 --size 2,2 --format csv', '5,0\n3,3\n'],
    ['randint 0 10 4 --legacy --seed 0 --format json', '[5,0,3,3]\n'],
    ['normal -1E3 0 --size 1', '-1000\n'],
    ['normal -inf 1 --size 1 --format json', '["-Infinity"]\n'],
    ['integers 9007199254740993 9007199254740994', '9007199254740993\n'],
    ['standard_normal --size 2,0 --format json', '[[],[]]\n'],
    ['choice ["=1+1"] --format csv', `"'=1+1"\n`],
    ['choice ["a\\n\\"b\\""] --format csv', '"a\n""b"""\n'],
    ['choice ["\\u001b[2J"]', '"\\u001b[2J"\n'],
  ])('%s', (line, output) => {
    expect(run(`draw ${line}`)).toMatchObject({ stdout: output, stderr: '', status: 0 });
  });

  test.each([
    ['standard_normal --size 3,20001', (rng) => rng.standardNormal([3, 20001]).toArray()],
    ['normal [0,9] [[1],[2]] --size 9000,2,2', (rng) => rng.normal([0, 9], [[1], [2]], [9000, 2, 2]).toArray()],
    ['integers 0 200 --dtype uint8 --size 40001', (rng) => [...rng.integers(0, 200, { dtype: 'uint8', size: 40001 })]],
    ['dirichlet [1,2,3] --size 20000', (rng) => rng.dirichlet([1, 2, 3], 20000).toArray()],
    ['multinomial [5,9] [0.5,0.5] --size 9000,2', (rng) => rng.multinomial([5, 9], [0.5, 0.5], [9000, 2]).toArray()],
    ['choice 50000 --no-replace --size 30000', (rng) => [...rng.choice(50000, { replace: false, size: 30000 })]],
    [
      'multivariate_hypergeometric [5,6] 4 --method count --size 20000',
      (rng) => rng.multivariateHypergeometric([5, 6], 4, { method: 'count', size: 20000 }).toArray(),
    ],
    [
      'select ["a","b","c"] --nsample 2 --size 20000',
      (rng) => rng.select(['a', 'b', 'c'], { nsample: 2, size: 20000 }).toArray(),
    ],
    ['bytes 40001', (rng) => [...rng.bytes(40001)]],
    [
      'shuffle [[1,2,3],[4,5,6]] --axis -1',
      (rng) =>
        rng.permutation(
          [
            [1, 2, 3],
            [4, 5, 6],
          ],
          { axis: -1 },
        ),
    ],
  ])('%s gives the numbers of one call', (line, call) => {
    expect(JSON.stringify(json(`draw ${line}`))).toBe(JSON.stringify(call(fresh())));
  });

  test.each([
    ['normal --size 2,3', "'<f8', 'fortran_order': False, 'shape': (2, 3,)", fresh().normal({ size: 6 })],
    [
      'poisson 4 --size 3',
      "'<i8', 'fortran_order': False, 'shape': (3,)",
      fresh().poisson(4, { size: 3, dtype: 'int64' }),
    ],
    [
      'random --dtype float32',
      "'<f4', 'fortran_order': False, 'shape': ()",
      fresh().random({ size: 1, dtype: 'float32' }),
    ],
    ['choice ["é😀"] --size 1', "'<U2', 'fortran_order': False, 'shape': (1,)", Uint32Array.of(0xe9, 0x1f600)],
  ])('%s as .npy', (line, fields, data) => {
    run(`draw ${line} --seed 1 --output out.npy`);
    const file = readFileSync(join(folder, 'out.npy'));
    const start = 10 + file.readUInt16LE(8);
    expect([file.toString('latin1', 0, 8), start % 64]).toEqual(['\x93NUMPY\x01\x00', 0]);
    expect(file.toString('latin1', 10, start).trimEnd()).toBe(`{'descr': ${fields}}`);
    expect(file.subarray(start)).toEqual(Buffer.from(data.buffer));
  });

  test('an endless output ends quietly when its pipe is closed', () => {
    const script = `set -o pipefail; "${process.execPath}" "${BIN}" draw random --seed 42 --size 1e12 2>&1 | head -1`;
    expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' })).toBe('0.7739560485559633\n');
  });

  test('a failure midway leaves the old file whole', () => {
    writeFileSync(join(folder, 'kept.txt'), 'old');
    expect(run('draw geometric 1e-18 --stream corrected-1 --seed 1 --size 1000000 --output kept.txt').status).toBe(1);
    expect(readFileSync(join(folder, 'kept.txt'), 'utf8')).toBe('old');
    expect(readdirSync(folder).filter((name) => name.endsWith('.part'))).toEqual([]);
  });

  test('a warning goes to standard error', () => {
    const { stdout, stderr } = run('draw integers 0 4294967296 --stream numpy-1.18.0');
    expect([stdout, stderr]).toEqual(['0\n', expect.stringMatching(/^samestream: warning: integers: .*\n$/)]);
  });
});

test.each([
  ['draw normal 0 -1', /scale must not be negative/],
  ['draw rand', /--legacy/],
  ['draw constructor', /no method/],
  ['draw normal [1,', /JSON array/],
  ['draw random --size 1.5', /whole number/],
  ['draw random --stream 1.18.9', /nearest/],
  ['draw random --output missing/out.txt', /missing\/out.txt'/],
  ['draw random --sead 1', /Did you mean --seed/],
  ['identify random --values 1', /--seed/],
  ['identify random --seed 1 --values 0.123456789', /no release/],
])('%s fails in one line', (line, message) => {
  const { stdout, stderr, status } = run(line);
  expect([stdout, status, stderr]).toEqual(['', 1, expect.stringMatching(/^samestream: .*\n$/)]);
  expect(stderr).toMatch(message);
});

test('streams, diff and identify answer in text and in JSON', () => {
  expect(run('streams').stdout).toContain('numpy-1.22.0 to numpy-1.24.4\n');
  expect(run('diff 1.20 1.21').stdout).toMatch(
    /rayleigh-ziggurat \(made in numpy-1.21.0\)\n {2}Reaches: Generator.rayleigh\n/,
  );
  expect(JSON.parse(run('diff 2.4 --json').stdout).map(({ id }) => id)).toContain('btpe-stirling');
  expect(run('identify rand --seed 0 --values', 'array([0.5488135 , 0.71518937])').stdout).toMatch(
    /^RandomState\(seed\): numpy-1.16.6 to/,
  );
});

test.each(['draw', 'diff', 'identify'])('the examples in the help of %s work', (command) => {
  const examples = run(`${command} --help`).stdout.match(/(?<=^ {2}samestream ).*/gm);
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) {
    expect(spawnSync('bash', ['-c', `"${process.execPath}" "${BIN}" ${example}`], { cwd: folder }).status).toBe(0);
  }
});
