// Writes the API reports, the API reference and the tables of versions. With --check, fails if any is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from './extract.js';
import { FUNCTIONS_FILE, functionsSource } from './functions.js';
import { PACKAGES, ROOT } from './packages.js';
import { reference } from './reference.js';
import { streamTables } from './stream-tables.js';

function current(path: string): string {
  return existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : '';
}

const extracted = PACKAGES.map(extract);
const tables = streamTables();
const files = {
  [FUNCTIONS_FILE]: functionsSource(),
  ...Object.fromEntries(PACKAGES.map((name, i) => [`packages/${name}/${name}.api.md`, extracted[i].report])),
  'docs/api.md': reference(extracted.map(({ modelFile }) => modelFile)),
  'docs/streams.md': current('docs/streams.md').replace(
    /(<!-- generated: (\w+) -->\n).*?(<!-- end -->)/gs,
    (_, start: string, name: string, end: string) => `${start}${tables[name]}\n${end}`,
  ),
};

for (const [path, text] of Object.entries(files).filter(([path, text]) => text !== current(path))) {
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run pnpm run generate, and read the difference.`);
    process.exitCode = 1;
  } else writeFileSync(join(ROOT, path), text);
}
