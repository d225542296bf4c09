// The CommonJS build is for loaders that cannot require an ES module, such as Jest's. Node never loads it: the
// `module-sync` condition gives `require` the ES module, so that a process has one shared `random`.
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Writes dist/cjs from the ES modules and declarations in dist, file for file. */
export function writeCommonJs(): void {
  rmSync('dist/cjs', { recursive: true, force: true });
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' });
  buildSync({
    entryPoints: files.filter((file) => file.endsWith('.js')).map((file) => join('dist', file)),
    format: 'cjs',
    outbase: 'dist',
    outdir: 'dist/cjs',
  });
  for (const file of files.filter((file) => file.endsWith('.d.ts'))) cpSync(join('dist', file), join('dist/cjs', file));
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
}
