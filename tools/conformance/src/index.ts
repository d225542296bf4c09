import { setWarningHandler } from '@samestream/compat';
import { type Corpus, checkPin, checkUnpinned, type Tally } from './corpus.js';
import type { PythonData } from './data.js';
import { checkFrozen, checkGroup, groups, type Lock } from './lock/lock.js';
import { checkVersion } from './python/corpus.js';
import { checkPythonLock, VERSIONS } from './python/lock.js';

export type { Corpus, Lock, PythonData, Tally };

/** The whole corpus and the whole lock, NumPy's and Python's, in whatever engine this runs. */
export function checkEverything(corpus: Corpus, lock: Lock, python: PythonData): Tally {
  setWarningHandler(() => {});
  const tallies = [
    checkUnpinned(corpus),
    ...corpus.releases.map((release) => checkPin(corpus, release)),
    checkFrozen(lock),
    ...groups().map((group) => checkGroup(lock, group)),
    ...VERSIONS.flatMap((version) => [checkVersion(python.cases, version), checkPythonLock(python.lock, version)]),
  ];
  return {
    checked: tallies.reduce((sum, { checked }) => sum + checked, 0),
    failures: tallies.flatMap(({ failures }) => failures),
  };
}
