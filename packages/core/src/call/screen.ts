// Finds out quickly that array parameters need no look at each element for a broken rule or a known fault.

import { BLOCK, countOf, memory, type Shape, type Source } from '@samestream/runtime/internal';
import { extremes } from '../block/arithmetic.js';
import { Block } from '../block/block.js';
import type { Sampler, Signature } from '../law.js';
import { feedsOf } from './feed.js';
import type { Values } from './parameters.js';
import type { Rule } from './rules.js';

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

/** {@link extremes} of any array. */
function extremesOf(data: Float64Array): [least: number, greatest: number] {
  const [column] = memory().columns;
  let [least, greatest] = [Infinity, -Infinity];
  for (let start = 0; start < data.length; start += BLOCK) {
    const part = data.subarray(start, start + BLOCK);
    column.set(part);
    const [low, high] = extremes(column, part.length);
    least = Math.min(least, low);
    greatest = Math.max(greatest, high);
  }
  return [least, greatest];
}

export function surelyObey(rule: Rule, data: Float64Array): boolean {
  if (rule.whole || data.length < 100) return false;
  const [least, greatest] = extremesOf(data);
  return least > rule.min && greatest <= rule.max;
}

/** The extremes, and their neighbours if they are 0 and 1, which some faults spare. */
function corners(data: Float64Array): number[] {
  const [min, max] = extremesOf(data);
  return [...new Set([min, max, min || Number.MIN_VALUE, max === 1 ? 0.9999999999999999 : max])];
}

/** Faults lie at extreme arguments, so any that shows inside the box of the parameters shows at one of its corners. */
export function surelyFaultless({ fault }: Pick<Sampler<number[]>, 'fault'>, values: readonly Values[]): boolean {
  if (!fault) return true;
  const [first, second, third] = values.map(({ data }) => (Array.isArray(data) ? [NaN] : corners(data)));
  const sound = (a: number, b: number, c: number): boolean => Number.isFinite(a + b + c) && !fault(a, b, c);
  return first.every((a) => second.every((b) => third.every((c) => sound(a, b, c))));
}
