import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIBRARIES, ROOT } from 'samestream-release/packages';
import { expect, test } from 'vitest';
import { SECTIONS } from '../dist/contents.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const matches = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, found]) => found))].sort();

const sources = LIBRARIES.flatMap((name) =>
  readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `packages/${name}/src/${file}`),
);
const pages = matches(readdirSync(join(ROOT, 'docs')).join('\n'), /^(.*)\.md$/gm);

test('the sidebar and the README lead to every page', () => {
  const listed = Object.values(SECTIONS).flatMap(Object.keys);
  expect(listed.filter((page) => !page.startsWith('api/')).sort()).toEqual(pages);
  expect(matches(read('README.md'), /\]\(docs\/([\w-]+)\.md/g)).toEqual(pages);
});

test('every error code has a cause and a remedy', () => {
  const used = matches(sources.map(read).join(), /'(ERR_[A-Z_]+)'/g);
  expect(matches(read('docs/errors.md'), /^\| `(ERR_\w+)` \| .+ \| .+ \|$/gm)).toEqual(used);
});

test('every warning is quoted on the page, and the page has no others', () => {
  const quoted = matches(read('docs/errors.md'), /^\| "(.+?)" \| .+ \| .+ \|$/gm);
  const quotesIn = (file) => quoted.filter((words) => read(file).includes(words));
  const warningsIn = (file) => read(file).match(/(?<![.\w])(warn|adviseOnce)\(/g) ?? [];
  const callers = sources.filter((file) => /^import \{[^}]*\b(warn|adviseOnce)\b/m.test(read(file)));
  expect(callers.length).toBeGreaterThan(4);
  expect(callers.filter((file) => quotesIn(file).length < warningsIn(file).length)).toEqual([]);
  expect([...new Set(sources.flatMap(quotesIn))].sort()).toEqual(quoted);
});
