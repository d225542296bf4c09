// Finds out quickly that array parameters need no look at each element for a broken joint rule or a known fault.
import { BLOCK, countOf, type Shape, type Source } from '@samestream/runtime/internal';
import { Block } from '../block/block.js';
import type { Sampler, Signature } from '../law.js';
import { feedsOf } from './feed.js';
import type { Values } from './parameters.js';

export function jointSurelyHolds(law: Signature, source: Source, values: readonly Values[], shape: Shape): boolean {
  if (!law.jointHolds) return !law.joint;
  const block = new Block(source, countOf(shape), false);
  const feeds = feedsOf(block, values, shape);
  if (!feeds) return false;
  for (let start = 0; block.begin(start); start += BLOCK) {
    const [a, b, c] = feeds.map((feed) => feed.load(start, block.count));
    if (!law.jointHolds(block.count, a, b, c)) return false;
  }
  return true;
}

/** The least and the greatest value, and their neighbours if they are 0 and 1, which some faults spare. */
function extremes(data: Float64Array): number[] {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < data.length; i++) {
    if (data[i] < min) min = data[i];
    if (data[i] > max) max = data[i];
  }
  return [min, max, min || Number.MIN_VALUE, max === 1 ? 0.9999999999999999 : max];
}

/** Faults lie at extreme arguments, so any that shows inside the box of the parameters shows at one of its corners. */
export function surelyFaultless({ fault }: Pick<Sampler<number[]>, 'fault'>, values: readonly Values[]): boolean {
  if (!fault) return true;
  const [first, second, third] = values.map(({ data }) => (Array.isArray(data) ? [NaN] : extremes(data)));
  const sound = (a: number, b: number, c: number): boolean => Number.isFinite(a + b + c) && !fault(a, b, c);
  return first.every((a) => second.every((b) => third.every((c) => sound(a, b, c))));
}
