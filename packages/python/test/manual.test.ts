import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Random, random, versions } from '../dist/index.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test("the manual's table is the list of changes", () => {
  const rows = read('../../../docs/python.md').match(/^\| 3\.\d+ .*/gm);
  expect(
    rows.map((row) =>
      row
        .replaceAll('`', '')
        .slice(1, -1)
        .trim()
        .split(/ +\| +/),
    ),
  ).toEqual(
    versions()
      .flatMap(({ changes }) => changes)
      .map(({ since, methods, trigger, effect, reason }) => [since, methods.join(', '), trigger, effect, reason]),
  );
});

const examples = ['random', 'shared', 'versions/versions'].flatMap((file) =>
  [...read(`../src/${file}.ts`).matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code.replace(/^ *\* ?/gm, '')),
);

test.each(examples)('the example %s gives what it shows', (code) => {
  const script = code.replace(/^(.*); \/\/ (.*)$/m, 'return [$1, $2];');
  const [got, shown] = new Function('Random', 'random', 'versions', script)(Random, random, versions);
  expect(got).toEqual(shown);
});

test('every method has an example', () => {
  const names = Object.getOwnPropertyNames(Random.prototype);
  const lacking = names.filter((name) => !examples.some((code) => code.includes(`.${name}(`)));
  expect(lacking).toEqual(['constructor', 'version', 'stream']);
});
