import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { PACKAGES, ROOT } from '../dist/packages.js';

function bundle(name, from) {
  const stdin = { contents: `export { ${name} } from '@samestream/${from}';`, resolveDir: join(ROOT, 'tools/release') };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0];
}

test.each([
  ['PCG64', 'bit-generators', 12_000],
  ['defaultRng', 'generator', 60_000],
  ['Random, random, versions', 'python', 30_000],
  ['RandomState', 'legacy', 60_000],
])('%s, minified and gzipped, is within its budget', (name, from, budget) => {
  const { length } = gzipSync(bundle(name, from).contents);
  console.log(`${name}: ${length} bytes`);
  expect(length).toBeLessThanOrEqual(budget);
});

function sources(name) {
  const folder = join(ROOT, 'packages', name, 'src');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.map((file) => [file, readFileSync(join(folder, file), 'utf8').replace(/\/\*.*?\*\/|\/\/.*?$/gms, '')]);
}

test.each(PACKAGES.filter((name) => name !== 'cli'))(
  '%s uses no Node module, and no function that differs between engines',
  (name) => {
    const forbidden = /'node:|Math\.(?!(abs|ceil|clz32|floor|fround|imul|max|min|round|sign|sqrt|trunc|PI)\b)| \*\* /;
    expect(
      sources(name)
        .filter(([, text]) => forbidden.test(text))
        .map(([file]) => file),
    ).toEqual([]);
  },
);
