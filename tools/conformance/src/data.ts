// Reads the recorded files. The rest of this package runs in any engine.
import { readFileSync } from 'node:fs';
import type { Corpus } from './corpus.js';
import type { Lock } from './lock/lock.js';

export const LOCK_FILE = new URL('../data/lock.json', import.meta.url);

function read(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.url), 'utf8');
}

export function readCorpus(): Corpus {
  return {
    releases: (JSON.parse(read('releases.json')) as { release: string }[]).map(({ release }) => release),
    cases: read('corpus.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

export function readLock(): Lock {
  return JSON.parse(readFileSync(LOCK_FILE, 'utf8'));
}
