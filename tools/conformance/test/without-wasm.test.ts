import { setWarningHandler } from '@samestream/compat';
import { expect, test } from 'vitest';
import { checkUnpinned } from '../dist/corpus.js';
import { readCorpus, readLock } from '../dist/data.js';
import { checkFrozen } from '../dist/lock/lock.js';

test('the corpus and the lock pass in an engine that has no WebAssembly', () => {
  setWarningHandler(() => {});
  delete globalThis.WebAssembly;
  expect([...checkUnpinned(readCorpus()).failures, ...checkFrozen(readLock()).failures]).toEqual([]);
});
