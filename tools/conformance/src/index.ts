import { setWarningHandler } from '@samestream/compat';
import { type Corpus, checkFused, checkPin, checkUnpinned, type Tally, total } from './corpus.js';
import type { PythonData } from './data.js';
import { checkFrozen, checkGroup, groups, type Lock } from './lock/lock.js';
import { checkVersion } from './python/corpus.js';
import { checkPythonLock, VERSIONS } from './python/lock.js';

export type { Corpus, Lock, PythonData, Tally };

/** The whole corpus and the whole lock, NumPy's and Python's, in whatever engine this runs. */
export function checkEverything(corpus: Corpus, lock: Lock, python: PythonData): Tally {
  setWarningHandler(() => {});
  return total([
    checkUnpinned(corpus),
    ...corpus.releases.map((release) => checkPin(corpus, release)),
    checkFused(corpus),
    checkFrozen(lock),
    ...groups().map((group) => checkGroup(lock, group)),
    ...VERSIONS.flatMap((version) => [checkVersion(python.cases, version), checkPythonLock(python.lock, version)]),
  ]);
}
