import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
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

test('the demonstration shows both releases and the reason', () => {
  const printed = execFileSync(process.execPath, [fileURLToPath(new URL('../dist/demo.js', import.meta.url))], {
    encoding: 'utf8',
  });
  expect(printed).toMatch(/numpy-1.19.5 +0.14141684.*numpy-2.5.2 +0.1998406.*rayleigh-ziggurat/s);
});
