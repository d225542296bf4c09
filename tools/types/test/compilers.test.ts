// Compiles the fixtures with the least and the newest TypeScript that the packages support.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function errorsOf(compiler) {
  const args = [here(`node_modules/${compiler}/bin/tsc`), '--pretty', 'false'];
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
  beforeAll(() => {
    errors = errorsOf(compiler);
  }, 120_000);

  test('accepts the declarations, and every fixture but the mistakes', () => {
    expect(errors.filter(({ file }) => file !== 'mistakes.ts').map(({ message }) => message)).toEqual([]);
    expect(errors).toHaveLength(mistakes.length);
  });

  test.each(mistakes)('points at the mistake in %s', (code, { line, at, says }) => {
    const error = errors.find((error) => error.file === 'mistakes.ts' && error.line === line);
    expect(error?.message).toContain(says);
    expect(code.slice(error.column - 1).slice(0, at.length)).toBe(at);
  });
});
