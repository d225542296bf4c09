import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pin } from '@samestream/compat';
import { Random } from '@samestream/python';
import { describe, expect, test, vi } from 'vitest';
import { camelCase, METHODS } from '../dist/methods.js';
import { BIN, folder, pipe, read, run, shell, write } from './run.js';

const drafts = () => readdirSync(folder).filter((name) => name.endsWith('.part'));
const json = (line) => JSON.parse(run(`${line} --seed 1 --format json`).stdout);
const fresh = () => pin('2.5.2').defaultRng(1);

describe('draw', () => {
  test.each([
    ['random --seed 42', '0.7739560485559633\n'],
    ['rand 2 --legacy --seed 0', '0.5488135039273248\n0.7151893663724195\n'],
    ['randint 0 10 --legacy --seed 0 --size 2,2 --format csv', '5,0\n3,3\n'],
    ['randint 0 10 4 --legacy --seed 0 --format json', '[5,0,3,3]\n'],
    ['randint 0 10 (2,2) --legacy --seed 0 --format tsv -o -', '5\t0\n3\t3\n'],
    ['randint 10 None 2 --legacy --seed 0', '5\n0\n'],
    ['choice 10 5 --no-replace --legacy --seed 42 --format json', '[8,1,5,0,7]\n'],
    ["choice ['a','b','c'] --p [.0,1.,0]", 'b\n'],
    ['choice [{"id":1.0},{"id":1.0}] --format json', '{"id":1.0}\n'],
    ['choice [18446744073709551617] --format json', '18446744073709551617\n'],
    ['choice 3 --weights 1,2,7 --size 4 --format json', '[2,2,1,2]\n'],
    ['normal -1E3 0 --size 1', '-1000.0\n'],
    ['normal -inf 1 --size 1 --format json', '["-Infinity"]\n'],
    ['integers 9007199254740993 9007199254740994', '9007199254740993\n'],
    ['standard_normal --size 2,0 --format json', '[[],[]]\n'],
    ['choice ["=1+1"] --format csv', `"'=1+1"\n`],
    ['choice ["a\\n\\"b\\""] --format csv', '"a\n""b"""\n'],
    ['choice ["\\u001b[2J"]', '"\\u001b[2J"\n'],
  ])('%s', (line, output) => {
    expect(run(`draw ${line}${line.includes('--seed') ? '' : ' --seed 1'}`)).toMatchObject({
      stdout: output,
      stderr: '',
      status: 0,
    });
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

  test.each(['random --size 1e12', 'random 1e12'])('the endless %s ends quietly when its pipe is closed', (call) => {
    const { stdout, status } = shell(`samestream draw ${call} --seed 42 2>&1 | head -1`);
    expect([stdout, status]).toEqual(['0.7739560485559633\n', 0]);
  });

  test('help ends quietly when its pipe is closed', () => {
    expect(shell('samestream draw --help | true')).toMatchObject({ stderr: '', status: 0 });
  });

  test('a failure midway leaves the old file whole', () => {
    write('kept.txt', 'old');
    expect(run('draw geometric 1e-18 --stream corrected-1 --seed 1 --size 1000000 --output kept.txt').status).toBe(1);
    expect([read('kept.txt'), drafts()]).toEqual(['old', []]);
  });

  test.each(['SIGINT', 'SIGTERM'])('so does %s', async (signal) => {
    write('kept.txt', 'old');
    const child = spawn(process.execPath, [BIN, ...'draw random 1e9 -o kept.txt'.split(' ')], { cwd: folder });
    await vi.waitUntil(() => drafts().length > 0, 60_000);
    child.kill(signal);
    expect([await once(child, 'exit'), read('kept.txt'), drafts()]).toEqual([[null, signal], 'old', []]);
  });

  test.each(['', ' --legacy'])('a run%s without a seed names one that repeats it', (api) => {
    const { stdout, stderr } = run(`draw normal --size 3${api}`);
    expect(run(`draw normal --size 3${api} ${/--seed \d+/.exec(stderr)}`)).toMatchObject({ stdout, stderr: '' });
  });

  test('lines are shuffled as they are', () => {
    const lines = ['007', '1.50', 'Smith, "J"', '=1+1', ' é\t😀'];
    const { stdout } = pipe(lines.join('\r\n'), 'draw permutation - --seed 1');
    expect(stdout).toBe(`${fresh().permutation(lines).join('\n')}\n`);
  });

  test.each([
    // np.histogram and np.bincount of the same calls.
    ['normal --size 20000 --bins 4', [577, 9895, 9069, 459]],
    ['integers 1 4 --size 20000 --histogram', [6624, 6650, 6726]],
    ["choice ['a','b'] --p [.9,.1] --size 100 --histogram", [92, 8]],
  ])('the histogram of %s', (line, counts) => {
    expect(
      run(`draw ${line} --seed 1`)
        .stdout.match(/\d+(?= █)/g)
        .map(Number),
    ).toEqual(counts);
  });

  test('a warning goes to standard error', () => {
    const { stdout, stderr } = run('draw integers 0 4294967296 --stream numpy-1.18.0 --seed 1');
    expect([stdout, stderr]).toEqual(['0\n', expect.stringMatching(/^samestream: warning: integers: .*\n$/)]);
  });
});

describe("Python's random module", () => {
  // Recorded from Python 3.12.
  test.each([
    ['randint 1 100 --size 4 --seed 42', '[82,15,4,95]'],
    ['gauss 0 1 --size 3 --seed text', '[2.0842198845192983,-2.1873953367507304,0.6296377192038753]'],
    ['getrandbits 70 --seed -5', '871709100316485385285'],
    ["shuffle [1,2.0,'a',[3]] --seed 1.5", '[[3],2.0,1,"a"]'],
    ['sample 1000 2 --size 2 --seed 42', '[[654,114],[25,759]]'],
    ["choices 'abc' --weights 1,2,3 --k 3 --seed 42", '["c","a","b"]'],
  ])('%s', (line, output) => {
    expect(run(`draw ${line} --stream python-3.12 --format json`).stdout).toBe(`${output}\n`);
  });

  test('is compared and identified', () => {
    expect(run('diff python-2.7 python-3.6').stdout).toContain('integers-by-rejection (made in python-3.6)');
    expect(run('identify sample 1000 3 --seed 42 --values [654,114,25]').stdout).toBe(
      'random.Random(seed): python-3.6 to python-3.14\n',
    );
  });
});

describe('identify', () => {
  test.each([
    ['standard_normal --values 0.30471708 -1.03998411 --seed 42', /^Generator\(PCG64/],
    ['--values 0,30471708 -1,03998411 normal --seed 42', /^Generator\(PCG64/],
    ['choice 10 5 --no-replace --seed 42 --values=[8 1 5 0 7]', /^RandomState\(seed\)/],
    ['random --seed 42 --values array([0.08925092, 0.773956 ], dtype=float32)', /with dtype float32/],
    ['randn 20000 --seed 42 --values [0.49671415 ... -1.6199198]', /^RandomState\(seed\)/],
  ])('%s', (line, output) => expect(run(`identify ${line}`).stdout).toMatch(output));

  test('a miss shows what was read, and the nearest thing', () => {
    const { stderr } = pipe('2    0.858598\n3    0.697368\n', 'identify random --seed 42 --values -');
    expect(stderr).toMatch(/Read 2 values: 0.858598 0.697368\. .* after 2 others: Generator/);
  });
});

describe('states', () => {
  test.each([
    'standard_normal --legacy',
    'integers 0 9 --dtype int32 --bit-generator Philox',
    'rayleigh --stream numpy-1.19',
    'gauss --stream python-3.8',
  ])('two runs of %s continue one stream', (call) => {
    const first = run(`draw ${call} --seed 1 --size 3 --save-state state.json`).stdout;
    const again = `draw ${call.replace(/ --(legacy|bit|stream).*/, '')} --size 1 --state state.json --save-state state.json`;
    expect(first + run(again).stdout + run(again).stdout).toBe(run(`draw ${call} --seed 1 --size 5`).stdout);
  });

  test("NumPy's own state opens", () => {
    const state = { state: '274674114334540486603088602300644985544', inc: '332724090758049132448979897138935081983' };
    const text = `{'bit_generator': 'PCG64', 'state': {'state': ${state.state}, 'inc': ${state.inc}}, 'has_uint32': 0, 'uinteger': 0}`;
    expect(pipe(Buffer.from(`\ufeff${text}`, 'utf16le'), 'draw random --state -').stdout).toBe('0.7739560485559633\n');
  });

  test('a state is kept when the run fails, is cut short or disagrees with it', () => {
    run('draw random --seed 1 --save-state state.json');
    const [before, flags] = [read('state.json'), '--state state.json --save-state state.json'];
    expect(run(`draw normal 0 -1 ${flags}`).status).toBe(1);
    expect(run(`draw normal --stream 1.18 ${flags}`).stderr).toMatch(/saved under numpy-2.5.2/);
    expect(shell(`samestream draw random 1e9 ${flags} | head -1`).stderr).toMatch(/not saved/);
    expect(read('state.json')).toBe(before);
  });
});

test.each([
  ['Generator', fresh()],
  ['Random', new Random(1)],
  ['RandomState', pin('2.5.2').random],
])('the list of methods is that of %s', (api, rng) => {
  const names = new Set();
  for (let owner = rng; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner)) if (typeof rng[name] === 'function') names.add(name);
  for (const name of 'constructor clone spawn seed getState setState getstate setstate toJSON toString'.split(' '))
    names.delete(name);
  expect(METHODS[api].map(({ name }) => camelCase(name)).sort()).toEqual([...names].sort());
});

test.each([
  ['draw norml', /did you mean normal\?/],
  ['draw integers 5 --legacy', /leave out --legacy/],
  ['draw random 3 --size 3', /twice/],
  ['draw random -o x.npz', /cannot write .npz/],
  ['draw choice [1,"a"] --seed 1 -o x.npy', /all numbers/],
  ['draw choice @missing.txt', /cannot read missing.txt/],
  ['draw random --seed None', /seed/],
  ['draw random --seed 1 --state state.json', /cannot be used with/],
  ['draw random --save-state missing/state.json', /missing/],
  ['draw normal 0 -1', /scale must not be negative/],
  ['draw rand', /--legacy/],
  ['draw constructor', /no method/],
  ['draw normal [1,', /JSON array/],
  ['draw random --size 1.5', /whole number/],
  ['draw random --stream 1.18.9', /nearest/],
  ['draw random --seed 1 --output missing/out.txt', /missing\/out.txt'/],
  ['draw random --sead 1', /Did you mean --seed/],
  ['identify random --values 1', /--seed/],
  ['identify random --seed 1 --values 0.123456789', /no release/],
])('%s fails in one line', (line, message) => {
  const { stdout, stderr, status } = run(line);
  expect([stdout, status, stderr]).toEqual(['', 1, expect.stringMatching(/^samestream: .*\n$/)]);
  expect(stderr).toMatch(message);
});

test('every command knows the builds that fuse', () => {
  expect(run('draw uniform -5 5 2 --legacy --seed 42 --stream 2.2+fma').stdout).toMatch(/\n4.507143064099162\n$/);
  expect(run('streams --fma').stdout).toContain('\ncorrected-1\nnumpy-1.21.0+fma to numpy-1.21.6+fma\n');
  expect(run('diff 2.2 2.2+fma').stdout).toContain('fma-float64');
  expect(run('identify uniform -5 5 --seed 42 --values 2.7395604855596334, -0.6112156024794768').stdout).toMatch(
    /^Generator\(PCG64\(seed\)\): numpy-1.21.0\+fma to numpy-2.5.2\+fma\n/,
  );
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
  write('names.txt', 'Ada\nGrace\n');
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) {
    expect(shell(`samestream ${example}`).status).toBe(0);
  }
});
