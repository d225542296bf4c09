// Installs the packages as a new user would, outside the checkout.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestOf, PACKAGES, PUBLIC_ENTRIES, ROOT } from '../dist/packages.js';
import { binary, project, run, tarball, temp } from './projects.js';

const tool = (name) => binary(join(ROOT, 'tools/release'), name);
const LICENCES = ['LICENSE', 'NOTICES.md'];
const textOf = (folder, file) => readFileSync(join(folder, file), 'utf8').trim();

/** A package, and all that it brings. */
function withDependencies(name) {
  const direct = Object.keys(manifestOf(name).dependencies ?? {}).map((id) => id.split('/')[1]);
  return [...new Set([name, ...direct.flatMap(withDependencies)])].sort();
}

function evaluate(folder, expression) {
  const imported = run(
    folder,
    process.execPath,
    '--input-type=module',
    '-e',
    `const load = (id) => import(id); console.log(${expression})`,
  );
  const program = `(async (load) => console.log(${expression}))(require)`;
  const commonJs = run(folder, process.execPath, '--no-experimental-require-module', '-e', program);
  expect([run(folder, process.execPath, '-e', program), commonJs]).toEqual([imported, imported]);
  return imported;
}

/** The files of the working tree, as a repository of their own. */
function checkout() {
  const folder = mkdtempSync(join(temp, 'checkout-'));
  for (const file of run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n')) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    cpSync(join(ROOT, file), join(folder, file));
  }
  run(folder, 'git', 'init', '--initial-branch=main');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  return folder;
}

test.each(PACKAGES)('publint and arethetypeswrong find nothing in %s', (name) => {
  expect(run(temp, tool('publint'), 'run', tarball(name), '--strict')).toContain('All good');
  const profile = name === 'cli' ? 'esm-only' : 'strict';
  expect(() => run(temp, tool('attw'), tarball(name), '--profile', profile, '--no-definitely-typed')).not.toThrow();
});

test.each(PACKAGES)('the tarball of %s has the licence and the notices', (name) => {
  for (const file of LICENCES)
    expect(run(temp, 'tar', '-xOf', tarball(name), `package/${file}`)).toBe(textOf(ROOT, file));
});

test('bit-generators and math bring no sampler', () => {
  expect(withDependencies('bit-generators')).toEqual(['bit-generators', 'runtime']);
  expect(withDependencies('math')).toEqual(['math', 'runtime']);
});

test.each([
  ['bit-generators', 'new library.PCG64(0).randomRaw()', '11749869230777074271n'],
  ['generator', 'library.defaultRng(42).random()', '0.7739560485559633'],
  ['legacy', 'new library.RandomState(0).rand()', '0.5488135039273248'],
  ['python', 'new library.Random(42).randint(1, 100)', '82'],
  ['math', 'library.log(0.3)', '-1.2039728043259361'],
])('%s works with only what it depends on', (name, call, want) => {
  const needed = withDependencies(name);
  const folder = project(...needed.map(tarball));
  expect(readdirSync(join(folder, 'node_modules/@samestream'))).toEqual(needed);
  expect(evaluate(folder, `((library) => ${call})(await load('@samestream/${name}'))`)).toBe(want);
});

test('the command runs', () => {
  const folder = project(...PACKAGES.map(tarball));
  expect(run(folder, join(folder, 'node_modules/.bin/samestream'), 'draw', 'random', '--seed', '42')).toBe(
    '0.7739560485559633',
  );
});

test("two installed copies take each other's bit generators, seed sequences and arrays", () => {
  const folder = project(...withDependencies('generator').map(tarball));
  cpSync(join(folder, 'node_modules'), join(folder, 'other/node_modules'), { recursive: true });
  const program = `const ours = require('@samestream/generator');
    const theirs = require('./other/node_modules/@samestream/bit-generators');
    const draw = (seed, NdArray) => ours.defaultRng(seed).normal(new NdArray([0], [1]), 1, 9999).at(-1);
    console.log(ours.NdArray === theirs.NdArray, new Set([draw(1, ours.NdArray), draw(new theirs.PCG64(1), theirs.NdArray), draw(new theirs.SeedSequence(1), theirs.NdArray)]).size);`;
  expect(run(folder, process.execPath, '-e', program)).toBe('false 1');
});

test('a git URL gives one package with a subpath for each library, their types, and the notices', () => {
  const folder = project(`git+file://${checkout()}`);
  const calls = [
    "(await load('samestream/generator')).defaultRng(new (await load('samestream/bit-generators')).PCG64(42)).random()",
    "new (await load('samestream/legacy')).RandomState(0).rand()",
    "(await load('samestream/compat')).pin('1.18').id",
  ];
  expect(evaluate(folder, calls.join())).toBe('0.7739560485559633 0.5488135039273248 numpy-1.18.5');
  const loaded = PUBLIC_ENTRIES.map((entry) => `Object.keys(await load('samestream/${entry}')).length > 0`);
  expect(evaluate(folder, loaded.join(' && '))).toBe('true');
  for (const file of LICENCES) expect(textOf(join(folder, 'node_modules/samestream'), file)).toBe(textOf(ROOT, file));
  writeFileSync(
    join(folder, 'use.mts'),
    "import { pin } from 'samestream/compat';\nexport const x: Float64Array = pin('1.18').defaultRng(1).normal(0, 1, 3);\n",
  );
  expect(
    run(folder, join(ROOT, 'node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'use.mts'),
  ).toBe('');
});

test('changeset version moves all packages together, and each depends on exactly that version', () => {
  const folder = checkout();
  const manifest = (root, name) => JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, '.changeset/test.md'), "---\n'@samestream/core': patch\n---\n\nA change.\n");
  run(folder, join(ROOT, 'node_modules/.bin/changeset'), 'version');
  const { version } = manifest(folder, 'core');
  expect(version).not.toBe(manifest(ROOT, 'core').version);
  for (const name of PACKAGES) {
    expect(manifest(folder, name).version).toBe(version);
    expect(readFileSync(join(folder, 'packages', name, 'CHANGELOG.md'), 'utf8')).toContain(`## ${version}`);
    const { dependencies = {} } = JSON.parse(run(temp, 'tar', '-xOf', tarball(name), 'package/package.json'));
    const ranges = Object.entries(dependencies).filter(([id]) => id.startsWith('@samestream/'));
    expect(ranges.filter(([, range]) => range !== manifest(ROOT, name).version)).toEqual([]);
  }
});
