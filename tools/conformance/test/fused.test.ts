import { checkUpgrade, diffStreams, pin, setWarningHandler, useWasm } from '@samestream/compat';
import { afterEach, expect, test } from 'vitest';
import { checkFused, mismatch } from '../dist/corpus.js';
import { readCorpus, readLock } from '../dist/data.js';
import { digestProgram, lockedDigest } from '../dist/lock/lock.js';
import { LOCK_PROGRAMS } from '../dist/lock/programs.js';
import { run } from '../dist/program.js';

setWarningHandler(() => {});
afterEach(() => useWasm(true));
const corpus = readCorpus();

test.each([true, false])('the fused pins give what the fused samplers gave (WebAssembly: %s)', (wasm) => {
  useWasm(wasm);
  const { checked, failures } = checkFused(corpus);
  expect(failures).toEqual([]);
  expect(checked).toBeGreaterThan(400);
});

test('the recording shows every fused change, and checkUpgrade finds one behind every difference', () => {
  const blamed = corpus.fused
    .filter((program) => mismatch(pin('2.5.2'), program, program.outcomes.at(-1).results))
    .map((program) => [program.id, checkUpgrade({ from: '2.5.2', to: '2.5.2+fma' }, (np) => run(np, program)).changes]);
  expect(blamed.filter(([, changes]) => changes?.length !== 1)).toEqual([]);
  expect(new Set(blamed.map(([, [{ id }]]) => id))).toEqual(
    new Set(diffStreams('2.5.2', '2.5.2+fma').map(({ id }) => id)),
  );
});

test.each(['numpy-1.21.0', 'numpy-2.5.2'])('in the lock, fusing %s moves only the methods that it names', (id) => {
  const lock = readLock();
  const fused = `${id}+fma`;
  const named = diffStreams(id, fused).flatMap(({ methods }) => methods);
  const unexplained = LOCK_PROGRAMS.filter((program) => {
    if (named.includes(`${program.class}.${program.calls[0].method}`)) return false;
    if (lockedDigest(lock, program.id, id) === lockedDigest(lock, program.id, fused)) return false;
    // A program ends in a normal, which RandomState fuses.
    const shortened = { ...program, calls: program.calls.slice(0, -1) };
    return digestProgram(pin(id), shortened) !== digestProgram(pin(fused), shortened);
  });
  expect(unexplained).toEqual([]);
});
