// Reads the recorded files. The rest of this package runs in any engine.
import { readFileSync } from 'node:fs';
import type { Corpus } from './corpus.js';
import type { Lock } from './lock/lock.js';
import type { Case } from './python/corpus.js';
import type { PythonLock } from './python/lock.js';

export const PYTHON_CORPUS_FILE = new URL('../data/python-corpus.jsonl', import.meta.url);
export const PYTHON_LOCK_FILE = new URL('../data/python-lock.json', import.meta.url);
export const LOCK_FILE = new URL('../data/lock.json', import.meta.url);

function read(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.url), 'utf8');
}

function readCases(name: string): Corpus['cases'] {
  return read(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export function readCorpus(): Corpus {
  return {
    releases: (JSON.parse(read('releases.json')) as { release: string }[]).map(({ release }) => release),
    cases: readCases('corpus.jsonl'),
    fused: ['fused.jsonl', 'fused-edges.jsonl'].flatMap(readCases),
  };
}

export function readLock(): Lock {
  return JSON.parse(readFileSync(LOCK_FILE, 'utf8'));
}

/** The corpus and the lock of Python's random module. */
export interface PythonData {
  cases: Case[];
  lock: PythonLock;
}

export function readPython(): PythonData {
  // The first line names the releases that were run.
  const [, ...lines] = readFileSync(PYTHON_CORPUS_FILE, 'utf8').trim().split('\n');
  return { cases: lines.map((line) => JSON.parse(line)), lock: JSON.parse(readFileSync(PYTHON_LOCK_FILE, 'utf8')) };
}
