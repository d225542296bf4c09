import { setWarningHandler } from '@samestream/compat';
import { type Corpus, checkPin, checkUnpinned, type Tally } from './corpus.js';
import { checkFrozen, checkGroup, groups, type Lock } from './lock/lock.js';

export type { Corpus, Lock, Tally };

/** The whole corpus and the whole lock, in whatever engine this runs. */
export function checkEverything(corpus: Corpus, lock: Lock): Tally {
  setWarningHandler(() => {});
  const tallies = [
    checkUnpinned(corpus),
    ...corpus.releases.map((release) => checkPin(corpus, release)),
    checkFrozen(lock),
    ...groups().map((group) => checkGroup(lock, group)),
  ];
  return {
    checked: tallies.reduce((sum, { checked }) => sum + checked, 0),
    failures: tallies.flatMap(({ failures }) => failures),
  };
}
