import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { PACKAGES, ROOT } from '../dist/packages.js';

/** `imports` gives the names that a program takes from each entry. */
function bundle(imports) {
  const lines = Object.entries(imports).map(([entry, names]) => `export { ${names} } from '@samestream/${entry}';`);
  const stdin = { contents: lines.join('\n'), resolveDir: join(ROOT, 'tools/release') };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0];
}

test.each([
  [{ 'bit-generators': 'PCG64' }, 12_000],
  [{ generator: 'PCG64', 'generator/functions': 'normal' }, 26_000],
  [{ generator: 'PCG64', 'generator/functions': 'random, integers, shuffle' }, 20_000],
  [{ generator: 'defaultRng' }, 70_000],
  [{ legacy: 'RandomState' }, 62_000],
  [{ math: 'log, exp' }, 6_000],
  [{ python: 'Random, random, versions' }, 30_000],
])('%j, minified and gzipped, is within its budget', (imports, budget) => {
  const { length } = gzipSync(bundle(imports).contents);
  console.log(`${Object.values(imports).join(', ')}: ${length} bytes`);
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
