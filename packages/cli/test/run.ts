import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const BIN = fileURLToPath(new URL('../bin/samestream.js', import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), 'samestream-'));
afterAll(() => rmSync(folder, { recursive: true }));

const options = { encoding: 'utf8', maxBuffer: 1e9, cwd: folder } as const;

/** The line is split at spaces; further arguments are passed whole. */
export const run = (line, ...more) => spawnSync(process.execPath, [BIN, ...line.split(' '), ...more], options);
export const pipe = (input, line) => spawnSync(process.execPath, [BIN, ...line.split(' ')], { ...options, input });
export const shell = (script) =>
  spawnSync(
    'bash',
    ['-c', `set -o pipefail; samestream() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`],
    options,
  );

export const read = (name) => readFileSync(join(folder, name), 'utf8');
export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
