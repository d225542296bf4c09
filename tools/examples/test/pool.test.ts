import { expect, test } from 'vitest';
import { runOnPool } from '../dist/pool.js';
import { IN_NUMPY } from './recorded.js';

test.each([1, 3])("%i threads give NumPy's result", async (threads) => {
  expect(await runOnPool(2026, threads)).toBe(IN_NUMPY);
});

test('a task whose thread is killed goes on from its snapshot', async () => {
  const seen = [];
  const result = await runOnPool(2026, 2, (task, { batches }) => {
    if (task === 5) seen.push(batches);
    return task === 5 && batches === 4;
  });
  expect([result, seen]).toEqual([IN_NUMPY, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]]);
});

test('a task goes on when threads are killed with no checkpoint between them', async () => {
  const seen = [];
  const doomed = [1, 1, 3, 3, 3];
  const result = await runOnPool(2026, 2, (task, { batches }) => {
    if (task !== 5) return false;
    seen.push(batches);
    return batches === doomed[0] && doomed.shift() && 'unsaved';
  });
  expect([result, seen]).toEqual([IN_NUMPY, [1, 1, 1, 2, 3, 3, 3, 3, 4, 5, 6, 7, 8, 9, 10]]);
});
