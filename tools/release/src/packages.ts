// The published packages, as their folders and manifests give them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const PACKAGES = readdirSync(join(ROOT, 'packages'));
export const LIBRARIES = PACKAGES.filter((name) => name !== 'cli');

export interface Manifest {
  readonly description: string;
  readonly exports: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
}

export function manifestOf(name: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'));
}

/** What users may import from a package: `generator`, `generator/functions`. */
export function entriesOf(name: string): string[] {
  const subpaths = Object.keys(manifestOf(name).exports);
  return subpaths
    .filter((path) => !['./internal', './package.json'].includes(path))
    .map((path) => name + path.slice(1));
}

/** The entries that users are meant to import. The other two packages only serve these. */
export const PUBLIC_ENTRIES = LIBRARIES.filter((name) => !['core', 'runtime'].includes(name)).flatMap(entriesOf);
