// Compiles the fixtures with the least and the newest TypeScript that the packages support.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function errorsOf(compiler, ...flags) {
  const args = [here(`node_modules/${compiler}/bin/tsc`), '--pretty', 'false', ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: here('fixtures'), encoding: 'utf8' });
  return `${stdout}${stderr}`.split(/\n(?=\S)/).map((message) => {
    const [, file, line, column] = message.match(/^(.*?)\((\d+),(\d+)\)/) ?? [];
    return { file, line: Number(line), column: Number(column), message };
  });
}

const mistakes = readFileSync(here('fixtures/mistakes.ts'), 'utf8')
  .split('\n')
  .flatMap((text, i) => {
    const [, code, at, says] = text.match(/^(.+); \/\/ (.+) \| (.+)$/) ?? [];
    return code ? [[code, { line: i + 1, at, says }]] : [];
  });

describe.each(['typescript-least', 'typescript-newest'])('%s', (compiler) => {
  let errors = [];
  let declarations = '';
  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'samestream-'));
    errors = errorsOf(compiler, '--noEmit', 'false', '--emitDeclarationOnly', '--outDir', folder);
    declarations = readFileSync(join(folder, 'results.d.ts'), 'utf8');
    rmSync(folder, { recursive: true });
  }, 120_000);

  test('accepts the declarations, and every fixture but the mistakes', () => {
    expect(errors.filter(({ file }) => file !== 'mistakes.ts').map(({ message }) => message)).toEqual([]);
    expect(errors).toHaveLength(mistakes.length);
  });

  // Under pnpm, naming any other package is error TS2742.
  test('declares exports with the types of the packages that they came from', () => {
    const named = new Set(Array.from(declarations.matchAll(/import\("(.*?)"\)/g), ([, name]) => name));
    expect([...named].sort()).toEqual(['@samestream/compat', '@samestream/generator', '@samestream/legacy']);
  });

  test.each(mistakes)('points at the mistake in %s', (code, { line, at, says }) => {
    const error = errors.find((error) => error.file === 'mistakes.ts' && error.line === line);
    expect(error?.message).toContain(says);
    expect(code.slice(error.column - 1).slice(0, at.length)).toBe(at);
  });
});

test('without strictNullChecks, only the results of arguments that may be absent change', () => {
  const lines = readFileSync(here('fixtures/results.ts'), 'utf8').split('\n');
  const errors = errorsOf('typescript-newest', '--strictNullChecks', 'false');
  const changed = errors.filter(({ file }) => file === 'results.ts').map(({ line }) => lines[line - 1]);
  expect(errors.filter(({ file }) => file === 'released.ts')).toEqual([]);
  expect(changed).not.toEqual([]);
  expect(changed.filter((line) => !/\?: |\.\.\./.test(line))).toEqual([]);
});
