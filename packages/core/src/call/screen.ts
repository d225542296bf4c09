// Finds out quickly that array parameters need no look at each element for a broken rule or a known fault.

import { BLOCK, countOf, memory, type Shape, type Source } from '@samestream/runtime/internal';
import { extremes } from '../block/arithmetic.js';
import { Block } from '../block/block.js';
import type { Sampler, Signature } from '../law.js';
import { feedsOf } from './feed.js';
import type { Values } from './parameters.js';
import type { Rule } from './rules.js';

export function jointSurelyHolds(law: Signature, source: Source, values: readonly Values[], shape: Shape): boolean {
  const { joint, jointHolds } = law;
  if (!jointHolds && passesAtCorners(joint, values)) return true;
  const block = new Block(source, countOf(shape), false);
  const feeds = feedsOf(block, values, shape);
  if (!feeds) return false;
  for (let start = 0; block.begin(start); start += BLOCK) {
    const [a, b, c] = feeds.map((feed) => feed.load(start, block.count));
    if (jointHolds?.(block, a, b, c)) continue;
    for (let i = 0; i < block.count; i++) if (joint?.(a[i], b[i], c[i])) return false;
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

/** The extremes of a long array, if they show that it obeys a rule. */
export function surelyObey(rule: Rule, data: Float64Array): Values['extremes'] {
  if (rule.whole || data.length < 100) return undefined;
  const found = extremesOf(data);
  return found[0] > rule.min && found[1] <= rule.max ? found : undefined;
}

/** The extremes, and their neighbours if they are 0 and 1, which some faults spare. */
function corners({ data, extremes }: Values): number[] {
  if (Array.isArray(data)) return [NaN];
  const [min, max] = extremes ?? extremesOf(data);
  return [...new Set([min, max, min || Number.MIN_VALUE, max === 1 ? 0.9999999999999999 : max])];
}

/** Faults and broken rules lie at extreme arguments, so any that shows inside the box of the parameters shows at a corner. */
export function passesAtCorners(
  objects: Sampler<number[]>['fault'] | Signature['joint'],
  values: readonly Values[],
): boolean {
  if (!objects) return true;
  const [first, second, third] = values.map(corners);
  const sound = (a: number, b: number, c: number): boolean => Number.isFinite(a + b + c) && !objects(a, b, c);
  return first.every((a) => second.every((b) => third.every((c) => sound(a, b, c))));
}
