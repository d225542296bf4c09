// The job on a Piscina pool of worker threads. usage: node dist/pool.js [threads]
import { fileURLToPath } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { combine, type Progress, plan } from './job.js';

/** Sees each checkpoint, and may return true to kill the thread that made it. */
export type Watcher = (task: number, progress: Progress) => boolean;

async function runTask(pool: Piscina, start: Progress, kills: (progress: Progress) => boolean): Promise<number> {
  let latest = start;
  const { port1, port2: port } = new MessageChannel();
  const killer = new AbortController();
  port1.on('message', (progress: Progress) => {
    latest = progress;
    if (kills(progress)) killer.abort();
    else port1.postMessage('saved');
  });
  try {
    return await pool.run({ start, port }, { transferList: [port], signal: killer.signal });
  } catch (error) {
    if (latest === start) throw error;
    return runTask(pool, latest, kills);
  } finally {
    port1.close();
  }
}

export async function runOnPool(seed: number, threads: number, watcher: Watcher = () => false): Promise<number> {
  const pool = new Piscina({
    filename: new URL('pool-worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  try {
    return combine(
      await Promise.all(plan(seed).map((start, task) => runTask(pool, start, (progress) => watcher(task, progress)))),
    );
  } finally {
    await pool.destroy();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(await runOnPool(2026, Number(process.argv[2] ?? 2)));
