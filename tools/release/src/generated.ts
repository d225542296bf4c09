// Files that are written by a command, and committed.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './packages.js';

export function current(path: string): string {
  return existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : '';
}

/** Writes each text to its path in the repository. With --check, fails instead if any is out of date. */
export function update(files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files).filter(([path, text]) => text !== current(path))) {
    if (process.argv.includes('--check')) {
      console.error(`${path} is out of date. Run pnpm run generate, and read the difference.`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(join(ROOT, path)), { recursive: true });
      writeFileSync(join(ROOT, path), text);
    }
  }
}
