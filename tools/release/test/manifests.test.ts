import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARIES, manifestOf, PACKAGES, PUBLIC_ENTRIES, ROOT } from '../dist/packages.js';

const root = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The exports of these subpaths, and their types for TypeScript's old resolution, which does not read exports. */
function entryPoints(subpaths, fileOf) {
  const conditions = (file) => {
    const module = `./dist/${file}.js`;
    return { 'module-sync': module, module, require: `./dist/cjs/${file}.js`, default: module };
  };
  const exports = Object.fromEntries(subpaths.map((path) => [path, conditions(fileOf(path))]));
  const types = subpaths.filter((path) => path !== '.').map((path) => [path.slice(2), [`./dist/${fileOf(path)}.d.ts`]]);
  return {
    exports: { ...exports, './package.json': './package.json' },
    ...(types.length > 0 && { typesVersions: { '*': Object.fromEntries(types) } }),
  };
}

test.each(PACKAGES)('%s has the licence and the engines of the root', (name) => {
  expect(manifestOf(name)).toMatchObject({ license: root.license, engines: root.engines, sideEffects: false });
});

test.each(LIBRARIES)('%s offers each entry in both module formats', (name) => {
  const { exports, typesVersions } = manifestOf(name);
  const subpaths = Object.keys(exports).filter((path) => path !== './package.json');
  expect({ exports, typesVersions }).toEqual(entryPoints(subpaths, (path) => path.slice(2) || 'index'));
});

test('the root package offers every public entry', () => {
  const fileOf = (path) => {
    const [, name, file = 'index'] = path.split('/');
    return `${name}/src/${file}`;
  };
  const subpaths = PUBLIC_ENTRIES.map((entry) => `./${entry}`);
  expect({ exports: root.exports, typesVersions: root.typesVersions }).toEqual(entryPoints(subpaths, fileOf));
});
