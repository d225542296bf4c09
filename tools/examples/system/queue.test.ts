import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { submit } from '../dist/queue.js';
import { IN_NUMPY } from '../test/recorded.js';

function start(command, args) {
  const child = spawn(command, args, { cwd: tmpdir(), stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => child.kill('SIGKILL'));
  return child;
}

async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const server = start('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
  for await (const line of createInterface(server.stdout)) if (line.includes('Ready to accept')) return port;
  throw new Error('Redis did not start');
}

function startWorker(port, saved = 'undefined') {
  const program = `(await import('${new URL('../dist/queue.js', import.meta.url)}')).startWorker(${port}, ${saved});`;
  return start(process.execPath, ['--input-type=module', '-e', program]);
}

test.each([1, 3])("%i workers give NumPy's result", async (count) => {
  const port = await startRedis();
  for (let i = 0; i < count; i++) startWorker(port);
  expect(await submit(2026, port)).toBe(IN_NUMPY);
});

test('a task whose workers are killed, one after another, goes on from its snapshot', async () => {
  const port = await startRedis();
  const result = submit(2026, port);
  const inFirstTask = (action) => `({ rng, batches }) => rng.seedSequence.spawnKey[0] === 0 && ${action}`;
  for (const last of [2, 3, 7]) {
    const doomed = startWorker(port, inFirstTask(`batches === ${last} && process.kill(process.pid, 'SIGKILL')`));
    expect(await once(doomed, 'exit')).toEqual([null, 'SIGKILL']);
  }

  const heir = startWorker(port, inFirstTask('console.log(String(batches))'));
  const [firstBatch] = await once(createInterface(heir.stdout), 'line');
  expect([firstBatch, await result]).toEqual(['8', IN_NUMPY]);
});
