import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { pages, samples } from '../dist/samples.js';

const folder = fileURLToPath(new URL('../temp', import.meta.url));
const lines = (command, args) =>
  execFileSync(command, args, { encoding: 'utf8', cwd: folder }).split('\n').filter(Boolean);

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
});

describe('TypeScript samples', () => {
  const all = samples('ts').map((sample, i) => ({ ...sample, file: join(folder, `sample-${i}`) }));

  test('compile in strict mode', () => {
    // The package of the git URL is not built here. tools/release installs it.
    for (const { file, code } of all)
      writeFileSync(`${file}.ts`, code.replaceAll("from 'samestream/", "from '@samestream/"));
    const options = {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
      rootDir: folder,
    };
    const program = ts.createProgram(
      all.map(({ file }) => `${file}.ts`),
      options,
    );
    const problems = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
    expect(
      problems.map(
        ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      ),
    ).toEqual([]);
    expect(all.length).toBeGreaterThan(9);
  });

  test.each(all)('$name prints what it shows', ({ file, output }) => {
    expect(lines(process.execPath, [`${file}.js`])).toEqual(output);
  });
});

test.each(samples('console'))('$name prints what it shows', ({ code, output }) => {
  const bin = fileURLToPath(new URL('../../../packages/cli/bin/samestream.js', import.meta.url));
  expect(lines('bash', ['-ec', `samestream() { "${process.execPath}" "${bin}" "$@"; }\n${code}`])).toEqual(output);
});

test('every link between files leads somewhere', () => {
  const broken = pages().flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([\w./-]+)[^)]*\)/g)]
      .filter(([, path]) => !existsSync(join(dirname(page), path)))
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});
