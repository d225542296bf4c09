// The job on a Piscina pool of worker threads. usage: node dist/pool.js [threads]
import { fileURLToPath } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { combine, MOST_RESTARTS, type Progress, plan } from './job.js';

/** `true` kills a thread once its checkpoint is saved, and `'unsaved'` kills it just before. */
type Kill = boolean | 'unsaved';

/** Sees each checkpoint, and may kill the thread that made it. */
export type Watcher = (task: number, progress: Progress) => Kill;

async function runTask(pool: Piscina, start: Progress, kills: (progress: Progress) => Kill): Promise<number> {
  let latest = start;
  for (let restarts = 0; ; restarts++) {
    const { port1, port2: port } = new MessageChannel();
    const killer = new AbortController();
    port1.on('message', (progress: Progress) => {
      const kill = kills(progress);
      if (kill !== 'unsaved') latest = progress;
      if (kill) killer.abort();
      else port1.postMessage('saved');
    });
    try {
      return await pool.run({ start: latest, port }, { transferList: [port], signal: killer.signal });
    } catch (error) {
      if (restarts === MOST_RESTARTS) throw error;
    } finally {
      port1.close();
    }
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
