import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { diffStreams, pin, setWarningHandler } from '@samestream/compat';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readLock } from '../dist/data.js';
import { objection } from '../dist/lock/guard.js';
import { checkFrozen, checkGroup, groups, IDS, lockedDigest } from '../dist/lock/lock.js';
import { LOCK_PROGRAMS } from '../dist/lock/programs.js';
import { UNPINNED } from '../dist/program.js';

setWarningHandler(() => {});
const lock = readLock();

test('no locked program or stream has been dropped', () => {
  expect(Object.keys(lock.programs).sort()).toEqual(LOCK_PROGRAMS.map(({ id }) => id).sort());
  expect(
    Object.values(lock.programs)
      .flat()
      .flatMap((span) => span.slice(0, 2))
      .filter((id) => !IDS.includes(id)),
  ).toEqual([]);
});

test('RandomState and the bit generators have not changed', () => {
  expect(checkFrozen(lock).failures).toEqual([]);
});

test.each(groups().map((group) => [group[0], group]))('%s and the pins like it have not changed', (_, group) => {
  expect(checkGroup(lock, group).failures).toEqual([]);
});

test('the lock sees a change of last bits in RandomState', () => {
  expect(checkFrozen(lock, pin('1.20')).failures.join()).toContain('RandomState().rayleigh');
});

test('neighbouring streams differ only in methods that their changes name', () => {
  const unexplained = IDS.slice(1).flatMap((to, i) => {
    // The first fused stream is no neighbour of corrected-1. fused.test.ts compares it with its own release.
    if (to.endsWith('+fma') && !IDS[i].endsWith('+fma')) return [];
    const named = diffStreams(IDS[i], to).flatMap(({ methods }) => methods);
    const differing = LOCK_PROGRAMS.filter(({ id }) => lockedDigest(lock, id, IDS[i]) !== lockedDigest(lock, id, to));
    const isNamed = ({ class: kind, bitGenerator, calls: [{ method }] }) =>
      [kind, bitGenerator].some((owner) => named.includes(`${owner}.${method}`));
    return differing.filter((program) => !isNamed(program)).map(({ id }) => `${to} ${id}`);
  });
  expect(unexplained).toEqual([]);
});

describe('the release policy', () => {
  function repository(changeset) {
    const root = mkdtempSync(join(tmpdir(), 'samestream-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const folder of ['.changeset', 'packages/generator']) mkdirSync(join(root, folder), { recursive: true });
    writeFileSync(join(root, 'packages/generator/package.json'), '{ "version": "1.4.0" }');
    if (changeset) writeFileSync(join(root, '.changeset/move.md'), `---\n${changeset[0]}\n---\n\n${changeset[1]}\n`);
    return root;
  }
  const moved = pin('corrected-1');
  const advice = "To keep the old numbers, use `pin('numpy-2.5.2')`.";

  test('this repository obeys it', async () => {
    expect(await objection(fileURLToPath(new URL('../../..', import.meta.url)), lock, UNPINNED)).toBeUndefined();
  });

  test.each([
    ['no changeset', undefined],
    ['a minor changeset', ["'@samestream/generator': minor", advice]],
    ['a major changeset for another package', ["'@samestream/cli': major", advice]],
    ['a major changeset that names no pin', ["'@samestream/generator': major", 'New numbers.']],
    ['a major changeset that names another pin', ["'@samestream/generator': major", advice.replace('2.5.2', '2.5.21')]],
  ])('a moved Generator fails with %s', async (_, changeset) => {
    expect(await objection(repository(changeset), lock, moved)).toMatch(/major changeset .* names numpy-2.5.2/);
  });

  test('a moved Generator passes with a major changeset that names the old pin', async () => {
    expect(await objection(repository(["'@samestream/generator': major", advice]), lock, moved)).toBeUndefined();
  });
});
