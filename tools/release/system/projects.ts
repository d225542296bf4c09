// Projects outside the checkout, which install the packed tarballs as a new user would.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { PACKAGES, ROOT } from '../dist/packages.js';

export const temp = mkdtempSync(join(tmpdir(), 'samestream-'));
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_user_agent)/.test(name),
);
const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' };

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
export const tarball = (name) => join(temp, `${name}.tgz`);
export const binary = (folder, name) => join(folder, 'node_modules/.bin', name);

beforeAll(() => {
  for (const name of PACKAGES) run(join(ROOT, 'packages', name), 'pnpm', 'pack', '--out', tarball(name));
});
afterAll(() => rmSync(temp, { recursive: true }));

export function project(...specs) {
  const folder = mkdtempSync(join(temp, 'project-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', ...specs);
  return folder;
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
