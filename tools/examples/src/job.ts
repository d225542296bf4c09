// A Monte Carlo job: the mean of max(S − 1, 0) for a lognormal S. Each task has its own spawned stream, so the result
// does not depend on which worker runs it, or when.
import type { Snapshot } from '@samestream/bit-generators';
import { defaultRng, Generator } from '@samestream/generator';

const TASKS = 8;
const BATCHES = 10;
const BATCH_SIZE = 20_000;

/** How many workers one task may lose. There is a limit so that a task which itself kills them ends in an error. */
export const MOST_RESTARTS = 50;

/** All that a task needs to go on. It is plain data, so it can be posted to a thread or stored in a queue. */
export interface Progress {
  rng: Snapshot;
  batches: number;
  sum: number;
}

export function plan(seed: number): Progress[] {
  return defaultRng(seed)
    .spawn(TASKS)
    .map((rng) => ({ rng: rng.toJSON(), batches: 0, sum: 0 }));
}

export async function work(start: Progress, save: (progress: Progress) => Promise<unknown>): Promise<number> {
  const rng = Generator.fromJSON(start.rng);
  let { batches, sum } = start;
  while (batches < BATCHES) {
    for (const price of rng.lognormal(0, 0.2, BATCH_SIZE)) sum += Math.max(price - 1, 0);
    await save({ rng: rng.toJSON(), batches: ++batches, sum });
  }
  return sum;
}

/** Floating-point addition is not associative, so the sums must come in the order of the tasks, not of finishing. */
export function combine(sums: number[]): number {
  return sums.reduce((total, sum) => total + sum, 0) / (TASKS * BATCHES * BATCH_SIZE);
}
