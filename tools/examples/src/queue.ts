// The job on a BullMQ queue, with Redis on this machine.
// usage: node dist/queue.js work [port], once for each worker, and then: node dist/queue.js submit [port]
import { fileURLToPath } from 'node:url';
import { Queue, QueueEvents, Worker } from 'bullmq';
import { combine, MOST_RESTARTS, type Progress, plan, work } from './job.js';

const NAME = 'monte-carlo';
const redis = (port: number): { host: string; port: number } => ({ host: '127.0.0.1', port });

/** When a worker dies, BullMQ gives its task to another, whose `job.data` is then the last checkpoint. */
export function startWorker(port: number, saved: (progress: Progress) => void = () => {}): Worker<Progress, number> {
  return new Worker<Progress, number>(
    NAME,
    (job) => work(job.data, (progress) => job.updateData(progress).then(() => saved(progress))),
    {
      connection: redis(port),
      lockDuration: 4000,
      stalledInterval: 1000,
      // By default, BullMQ fails a task that loses a second worker.
      maxStalledCount: MOST_RESTARTS,
    },
  );
}

export async function submit(seed: number, port: number): Promise<number> {
  const queue = new Queue<Progress, number>(NAME, { connection: redis(port) });
  const events = new QueueEvents(NAME, { connection: redis(port) });
  try {
    await events.waitUntilReady();
    const jobs = await queue.addBulk(plan(seed).map((data) => ({ name: 'task', data })));
    return combine(await Promise.all(jobs.map((job) => job.waitUntilFinished(events))));
  } finally {
    await Promise.all([queue.close(), events.close()]);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.argv[3] ?? 6379);
  if (process.argv[2] === 'work') startWorker(port);
  else console.log(await submit(2026, port));
}
