import { streams } from '@samestream/compat';

const IDS = streams({ fma: true }).map(({ id }) => id);

const isFused = (id: string): boolean => id.endsWith('+fma');

/** For a menu: the newest first, and the fused builds after the others. */
export const STREAMS = [...IDS].reverse().sort((a, b) => Number(isFused(a)) - Number(isFused(b)));

/** Ids in order, with each run of consecutive releases shortened to its ends. */
export function spansOf(ids: readonly string[]): string {
  const runs: string[][] = [];
  for (const id of ids) {
    const run = runs.at(-1);
    const follows = id.startsWith('numpy-') && IDS[IDS.indexOf(id) - 1] === run?.at(-1);
    if (run && follows && isFused(id) === isFused(run[0])) run.push(id);
    else runs.push([id]);
  }
  return runs.map((run) => (run.length > 1 ? `${run[0]} to ${run.at(-1)}` : run[0])).join(', ');
}
