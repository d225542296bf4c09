import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { type Progress, work } from './job.js';

export default function runTask({ start, port }: { start: Progress; port: MessagePort }): Promise<number> {
  return work(start, (progress) => {
    port.postMessage(progress);
    return once(port, 'message');
  });
}
