// Bulk draws for the laws of vectors, which fill their own results.
import { BLOCK, type Source } from '@samestream/runtime/internal';
import { Feed } from '../call/feed.js';
import type { Sampler, Variate } from '../law.js';
import { Block, WORTH_A_BLOCK } from './block.js';

/** Fills a result with a standard variate. */
export function fillWith(variate: Variate, source: Source, out: Float64Array): void {
  const block = new Block(source, out.length, true);
  for (let start = 0; block.begin(start); start += BLOCK) {
    const x = block.spare();
    variate.fill(block, x);
    block.deliver(x, out, start);
  }
}

/**
 * Fills `out` with draws whose parameters go round some short lists of one length, as they do along the rows of a
 * Dirichlet.
 */
export function fillCyclic(
  sampler: Sampler<number[]>,
  source: Source,
  out: Float64Array,
  lists: readonly Float64Array[],
): void {
  const { length } = lists[0];
  const block = new Block(source, out.length, false);
  const shape = [out.length / length, length];
  const feeds = lists.map((list) => new Feed(block, list, [length], shape));
  for (let start = 0; block.begin(start); start += BLOCK) {
    const [a, b = a] = feeds.map((feed) => feed.load(start, block.count));
    const x = block.spare();
    if (block.count >= WORTH_A_BLOCK && sampler.fill?.(block, x, a, b)) block.deliver(x, out, start);
    else for (let i = 0; i < block.count; i++) out[start + i] = sampler.draw(source, a[i], b[i]);
  }
}
