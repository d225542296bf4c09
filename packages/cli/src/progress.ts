// A progress bar on standard error, for jobs that turn out to be long.
import { Presets, SingleBar } from 'cli-progress';
import { type Batches, countOf, watched } from './batches.js';

const PATIENCE_MS = 500;

/** Runs `work` on the batches. The bar is drawn only on a terminal, and is wiped when the work ends. */
export async function withProgress(batches: Batches, work: (batches: Batches) => Promise<void>): Promise<void> {
  if (!process.stderr.isTTY) return work(batches);
  const format = '{bar} {percentage}%, {eta_formatted} left';
  const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true, etaBuffer: 200 }, Presets.shades_classic);
  const start = performance.now();
  let done = 0;
  const advance = ({ length }: ArrayLike<unknown>): void => {
    done += length;
    if (bar.isActive) bar.update(done);
    else if (performance.now() - start > PATIENCE_MS) bar.start(countOf(batches.shape), done);
  };
  try {
    await work(watched(batches, advance));
  } finally {
    bar.stop();
  }
}
