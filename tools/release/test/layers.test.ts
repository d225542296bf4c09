// Holds the layers of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { cruise } from 'dependency-cruiser';
import { expect, test } from 'vitest';
import { manifestOf, PACKAGES, ROOT } from '../dist/packages.js';

/** A package may import only from the rows above its own. */
const LAYERS = [
  ['runtime'],
  ['bit-generators', 'math'],
  ['core'],
  ['generator', 'legacy', 'python'],
  ['compat'],
  ['cli'],
];
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));

const { output } = await cruise(
  PACKAGES.map((name) => `packages/${name}/src`),
  {
    baseDir: ROOT,
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules|/dist/' },
    validate: true,
    ruleSet: {
      forbidden: [
        { name: 'cycle', from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } } },
        {
          name: 'path out of a package',
          from: { path: '^(packages/[^/]+/)' },
          to: { dependencyTypes: ['local'], pathNot: '^$1' },
        },
      ],
    },
  },
);

/** The packages that the source of this one names, its types included. */
function importsOf(name) {
  const files = output.modules.filter(({ source }) => source.startsWith(`packages/${name}/src/`));
  const named = files.flatMap(({ dependencies }) => dependencies.map(({ module }) => module));
  const outside = named.filter((id) => !id.startsWith('.'));
  return [...new Set(outside.map((id) => /^(@[^/]+\/)?[^/]+/.exec(id)[0]))].sort();
}

test('every package has a layer', () => {
  expect(PACKAGES.filter((name) => layerOf(name) < 0)).toEqual([]);
});

test('no files load each other in a cycle, or reach into another package by a path', () => {
  const { violations, totalCruised } = output.summary;
  expect(violations.map(({ rule, from, to }) => `${rule.name}: ${from} → ${to}`)).toEqual([]);
  expect(totalCruised).toBeGreaterThan(100);
});

test.each(PACKAGES)('%s imports only what it depends on, and depends only on lower layers', (name) => {
  const declared = Object.keys(manifestOf(name).dependencies ?? {});
  const mayImport = (id) => declared.includes(id) || (name === 'cli' && isBuiltin(`node:${id}`));
  const mayDependOn = (id) =>
    id.startsWith('@samestream/') ? layerOf(id.split('/')[1]) < layerOf(name) : name === 'cli';
  expect(importsOf(name).filter((id) => !mayImport(id))).toEqual([]);
  expect(declared.filter((id) => !mayDependOn(id))).toEqual([]);
});

test.each(LAYERS.slice(0, layerOf('generator')).flat())('%s, an inner package, lists what it offers', (name) => {
  const folder = join(ROOT, 'packages', name, 'src');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(files.filter((file) => /^export (type )?\* from/m.test(readFileSync(join(folder, file), 'utf8')))).toEqual([]);
});
