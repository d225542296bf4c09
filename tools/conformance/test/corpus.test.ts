import { checkUpgrade, diffStreams, pin, setWarningHandler } from '@samestream/compat';
import { defaultRng } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { describe, expect, test } from 'vitest';
import { answerIn, checkPin, checkUnpinned, mismatch } from '../dist/corpus.js';
import { readCorpus } from '../dist/data.js';
import { LOCK_PROGRAMS } from '../dist/lock/programs.js';
import { run, UNPINNED } from '../dist/program.js';

setWarningHandler(() => {});
const corpus = readCorpus();

test("the unpinned classes give NumPy 2.5.2's results", () => {
  expect(checkUnpinned(corpus)).toEqual({ checked: corpus.cases.length, failures: [] });
});

test.each(corpus.releases)("the pin gives NumPy %s's results", (release) => {
  const { checked, failures } = checkPin(corpus, release);
  expect(failures).toEqual([]);
  expect(checked).toBeGreaterThan(50);
});

test('the comparison can fail', () => {
  const [program] = corpus.cases;
  expect(mismatch(UNPINNED, { ...program, seed: 1 }, program.outcomes.at(-1).results)).toBe('result 0 differs');
});

function methodsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, { value }]) => typeof value === 'function',
  );
  const drawsNothing = ['constructor', 'clone', 'toJSON', 'toString', 'getState', 'setState'];
  return [...own.map(([name]) => name).filter((name) => !drawsNothing.includes(name)), ...methodsOf(prototype)];
}

describe.each([
  ['Generator', undefined, defaultRng(1)],
  ['RandomState', undefined, new RandomState(1)],
  ['SeedSequence', undefined, new UNPINNED.SeedSequence(1)],
  ...['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'].map((name) => ['BitGenerator', name, new UNPINNED[name](1)]),
])('every method of %s %s', (kind, name, instance) => {
  const answered = corpus.cases.filter(({ outcomes }) => typeof outcomes.at(-1).results !== 'string');
  test.each([
    ['has a recorded case', answered],
    ['is in the lock', LOCK_PROGRAMS],
  ])('%s', (_, programs) => {
    const own = programs.filter((program) => program.class === kind && (!name || program.bitGenerator === name));
    const called = own.flatMap(({ calls }) => calls.map(({ method }) => method));
    expect(methodsOf(instance).length).toBeGreaterThan(1);
    expect(methodsOf(instance).filter((method) => !called.includes(method))).toEqual([]);
  });
});

describe('the list of changes', () => {
  const isAnswer = (answer) => Array.isArray(answer) || answer === 'NoAnswer';
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const pairs = corpus.releases.slice(1).map((to, i) => {
    const from = corpus.releases[i];
    const differing = corpus.cases.filter((program) => {
      const answers = [from, to].map((release) => answerIn(corpus, program, release));
      if (!answers.every(isAnswer) || same(...answers)) return false;
      // Within the tolerance, a different LAPACK moves the last bits.
      return !program.tolerance || mismatch(pin(to), program, answers[0]) !== undefined;
    });
    const blamed = differing.map((program) => [
      program,
      checkUpgrade({ from, to }, (np) => run(np, program)).changes ?? [],
    ]);
    return { from, to, blamed };
  });
  const reaches = ({ methods }, { class: kind, bitGenerator, calls }) =>
    calls.some(({ method }) => [kind, bitGenerator].some((owner) => methods.includes(`${owner}.${method}`)));

  test.each(pairs)('explains every difference from $from to $to', ({ from, to, blamed }) => {
    const listed = diffStreams(from, to).map(({ id }) => id);
    const explained = ([program, changes]) =>
      changes.length > 0 && changes.every((change) => listed.includes(change.id) && reaches(change, program));
    expect(blamed.filter((entry) => !explained(entry)).map(([{ id }]) => id)).toEqual([]);
  });

  test('holds only changes that the corpus shows, or that have a test of their own in compat', () => {
    const shown = pairs.flatMap(({ blamed }) => blamed.flatMap(([, changes]) => changes.map(({ id }) => id)));
    const all = new Set(pairs.flatMap(({ from, to }) => diffStreams(from, to).map(({ id }) => id)));
    expect([...all].filter((id) => !shown.includes(id))).toEqual([
      'legacy-seed-squeeze',
      'legacy-ncchisq-nan',
      'legacy-beta-double-zero',
      'mvn-svd-left-vectors',
      'shuffle-empty-rows',
      'uniform-reversed-bounds',
      'seedsequence-nested-lists',
    ]);
  });
});
