// Runs the code of docs/recipes.md against what python/record_recipes.py recorded from the real libraries.
import { readFileSync } from 'node:fs';
import * as legacy from '@samestream/legacy';
import * as math from '@samestream/math';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { samples } from '../dist/samples.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const page = read('../../../docs/recipes.md');
const [versions, ...cases] = read('fixtures/recipes.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const recipes = {};
const modules = { '@samestream/legacy': legacy, '@samestream/math': math };
for (const { code } of samples('ts').filter(({ name }) => name.startsWith('docs/recipes.md'))) {
  const script = ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  new Function('exports', 'require', 'console', script)(recipes, (name) => modules[name], { log() {} });
}

test('every recipe and every law has recorded calls', () => {
  expect(new Set(cases.map(([name]) => name))).toEqual(new Set(Object.keys(recipes)));
  const laws = cases.filter(([name]) => name === 'rvs').map(([, , [law]]) => law);
  expect(new Set(laws)).toEqual(new Set(page.match(/\w+(?=: \(rs\b)/g)));
});

test.each(Object.keys(recipes))('%s gives what the library gave', (recipe) => {
  for (const [, seed, args, result] of cases.filter(([name]) => name === recipe)) {
    expect(recipes[recipe](new legacy.RandomState(seed), ...args), JSON.stringify([seed, args])).toEqual(result);
  }
});

test('the page says what was run', () => {
  const prose = page.replace(/\s+/g, ' ');
  for (const [library, version] of Object.entries(versions)) expect(prose).toContain(`${library} ${version}`);
  expect(prose).toContain(`${cases.length} recorded calls`);
});
