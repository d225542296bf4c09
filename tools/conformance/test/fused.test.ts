import { checkUpgrade, diffStreams, pin, setWarningHandler, useWasm } from '@samestream/compat';
import { afterEach, expect, test } from 'vitest';
import { checkFused, mismatch } from '../dist/corpus.js';
import { readCorpus, readLock } from '../dist/data.js';
import { IDS, lockedDigest } from '../dist/lock/lock.js';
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

// Each locked program ends in a normal, which in RandomState is fused, so only Generator's can tell.
test('in the lock, fusing moves only the methods that its changes name', () => {
  const lock = readLock();
  const unexplained = IDS.filter((id) => id.endsWith('+fma')).flatMap((fused) => {
    const ordinary = fused.replace('+fma', '');
    const named = diffStreams(ordinary, fused).flatMap(({ methods }) => methods);
    return LOCK_PROGRAMS.filter(({ id }) => lockedDigest(lock, id, ordinary) !== lockedDigest(lock, id, fused))
      .filter(({ class: kind, calls: [{ method }] }) => kind !== 'RandomState' && !named.includes(`${kind}.${method}`))
      .map(({ id }) => `${fused} ${id}`);
  });
  expect(unexplained).toEqual([]);
});
