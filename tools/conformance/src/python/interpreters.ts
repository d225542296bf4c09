// Runs programs on real interpreters.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Answer } from './corpus.js';
import type { Program } from './program.js';

const RECORDER = fileURLToPath(new URL('../../python/record_random.py', import.meta.url));
const ASK_RELEASE = 'import platform; release = platform.python_version()';

export interface Recording {
  /** Such as 3.12.1. */
  release: string;
  /** Such as 3.12. */
  version: string;
  answers: Answer[];
}

interface Pyodide {
  runPython(code: string): unknown;
}

function inCPython(python: string, lines: string[]): [release: string, answers: string[]] {
  const run = (args: string[], input = ''): string =>
    execFileSync(python, args, { input, maxBuffer: 2 ** 30, encoding: 'utf8' }).trim();
  return [run(['-c', `${ASK_RELEASE}; print(release)`]), run([RECORDER], lines.join('\n')).split('\n')];
}

async function inPyodide(folder: string, lines: string[]): Promise<[release: string, answers: string[]]> {
  const { loadPyodide } = await import(pathToFileURL(join(resolve(folder), 'pyodide.mjs')).href);
  const pyodide: Pyodide = await loadPyodide();
  const source = readFileSync(RECORDER, 'utf8');
  const record = pyodide.runPython(`__name__ = 'recorder'\n${source}\nrecord`) as (line: string) => string;
  return [String(pyodide.runPython(`${ASK_RELEASE}; release`)), lines.map((line) => record(line))];
}

/** `interpreter` is a Python executable, or the folder of the npm package pyodide. */
export async function recordIn(interpreter: string, programs: readonly Program[]): Promise<Recording> {
  const lines = programs.map((program) => JSON.stringify(program));
  const isPyodide = /pyodide\/?$/.test(interpreter);
  const [release, answers] = isPyodide ? await inPyodide(interpreter, lines) : inCPython(interpreter, lines);
  return { release, version: release.split('.', 2).join('.'), answers: answers.map((line) => JSON.parse(line)) };
}
