import { Random, setWarningHandler, versions } from '@samestream/python';
import { expect, test } from 'vitest';
import { readPython } from '../dist/data.js';
import { checkVersion, mismatch } from '../dist/python/corpus.js';
import { checkPythonLock, VERSIONS } from '../dist/python/lock.js';
import { PROGRAMS } from '../dist/python/programs.js';

setWarningHandler(() => {});
const { cases, lock } = readPython();
const answerIn = ({ outcomes }, version) => outcomes.find(({ versions }) => versions.includes(version)).answer;

test.each(VERSIONS)('Python %s gives what was recorded', (version) => {
  expect(checkVersion(cases, version).failures).toEqual([]);
});

test.each([...VERSIONS, undefined])('version %s has not changed', (version) => {
  expect(checkPythonLock(lock, version).failures).toEqual([]);
});

test('every chosen program is recorded and locked, and none has been dropped', () => {
  expect(cases.slice(0, PROGRAMS.length)).toMatchObject(PROGRAMS);
  expect(Object.keys(lock).sort()).toEqual(PROGRAMS.map(({ id }) => id).sort());
});

test('every method of Python has a program', () => {
  const called = new Set(PROGRAMS.flatMap(({ calls }) => calls.map(({ method }) => method)));
  const others = Object.getOwnPropertyNames(Random.prototype).filter((name) => !called.has(name));
  expect(others.sort()).toEqual(['clone', 'constructor', 'setstate', 'stream', 'toJSON', 'toString', 'version']);
});

test('the recordings differ between versions in just the methods that the changes name', () => {
  for (const [i, { version, changes }] of versions().entries()) {
    // Pyodide's answers have another form.
    if (i === 0 || version === '3.14') continue;
    const moved = cases.slice(0, PROGRAMS.length).filter((program) => {
      const [before, after] = [answerIn(program, VERSIONS[i - 1]), answerIn(program, version)];
      return ![...before, ...after].includes(null) && String(before) !== String(after);
    });
    const named = changes.flatMap(({ methods }) => methods);
    expect(new Set(moved.map(({ calls }) => calls[0].method)), version).toEqual(new Set(named));
  }
});

test('a call that a version lacked gives what the first version that had it recorded', () => {
  const lacked = cases.slice(0, PROGRAMS.length).filter(({ calls }) => calls[0].method !== 'seed');
  const problems = lacked.flatMap((program) => {
    const first = VERSIONS.findIndex((version) => answerIn(program, version)[0] !== null);
    return VERSIONS.slice(0, first).map((version) => mismatch(version, program, answerIn(program, VERSIONS[first])));
  });
  expect(problems.length).toBeGreaterThan(100);
  expect(problems.filter(Boolean)).toEqual([]);
});
