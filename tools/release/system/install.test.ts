// Installs the packages as a new user would, outside the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PACKAGES, ROOT } from '../dist/extract.js';

const temp = mkdtempSync(join(tmpdir(), 'samestream-'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_user_agent)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
const tarball = (name) => join(temp, `${name}.tgz`);
const tool = (name) => join(ROOT, 'tools/release/node_modules/.bin', name);

beforeAll(() => {
  for (const name of PACKAGES) run(join(ROOT, 'packages', name), 'pnpm', 'pack', '--out', tarball(name));
});
afterAll(() => rmSync(temp, { recursive: true }));

function project(...specs) {
  const folder = mkdtempSync(join(temp, 'project-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', ...specs);
  return folder;
}

function evaluate(folder, expression) {
  const imported = run(
    folder,
    process.execPath,
    '--input-type=module',
    '-e',
    `const load = (id) => import(id); console.log(${expression})`,
  );
  const required = run(folder, process.execPath, '-e', `(async (load) => console.log(${expression}))(require)`);
  expect(required).toBe(imported);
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
  expect(() => run(temp, tool('attw'), tarball(name), '--profile', 'esm-only', '--no-definitely-typed')).not.toThrow();
});

test.each([
  ['bit-generators', 'new library.PCG64(0).randomRaw()', '11749869230777074271n'],
  ['generator', 'library.defaultRng(42).random()', '0.7739560485559633'],
  ['legacy', 'new library.RandomState(0).rand()', '0.5488135039273248'],
])('%s works with only what it depends on', (name, call, want) => {
  const needed = [
    ...new Set(['bit-generators', 'runtime', ...(name === 'bit-generators' ? [] : ['core', 'math']), name]),
  ].sort();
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
  const folder = project(...['runtime', 'math', 'core', 'bit-generators', 'generator'].map(tarball));
  cpSync(join(folder, 'node_modules'), join(folder, 'other/node_modules'), { recursive: true });
  const program = `const ours = require('@samestream/generator');
    const theirs = require('./other/node_modules/@samestream/bit-generators');
    const draw = (seed, NdArray) => ours.defaultRng(seed).normal(new NdArray([0], [1]), 1, 9999).at(-1);
    console.log(ours.NdArray === theirs.NdArray, new Set([draw(1, ours.NdArray), draw(new theirs.PCG64(1), theirs.NdArray), draw(new theirs.SeedSequence(1), theirs.NdArray)]).size);`;
  expect(run(folder, process.execPath, '-e', program)).toBe('false 1');
});

test('a git URL gives one package with four subpaths, and their types', () => {
  const folder = project(`git+file://${checkout()}`);
  const calls = [
    "(await load('samestream/generator')).defaultRng(new (await load('samestream/bit-generators')).PCG64(42)).random()",
    "new (await load('samestream/legacy')).RandomState(0).rand()",
    "(await load('samestream/compat')).pin('1.18').id",
  ];
  expect(evaluate(folder, calls.join())).toBe('0.7739560485559633 0.5488135039273248 numpy-1.18.5');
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
