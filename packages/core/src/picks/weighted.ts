// Picks with given probabilities: each uniform is placed among the running sums, scaled to end at 1.
import type { Source } from '@samestream/runtime/internal';
import { fillUniform } from '../samplers/uniform.js';
import { countUpTo, GuideTable } from './guide-table.js';

function runningSums(weights: Float64Array, sums: Float64Array = new Float64Array(weights.length)): Float64Array {
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    total += weights[i];
    sums[i] = total;
  }
  for (let i = 0; i < sums.length; i++) sums[i] /= total;
  return sums;
}

/** With replacement: one uniform a pick. */
export function fillWeighted(source: Source, out: Float64Array, weights: Float64Array): void {
  const sums = runningSums(weights);
  const guide = out.length > 64 + sums.length / 4 ? new GuideTable(sums) : undefined;
  fillUniform(source, out);
  for (let i = 0; i < out.length; i++) out[i] = guide ? guide.countUpTo(out[i]) : countUpTo(sums, out[i]);
}

/**
 * Without replacement, in samples of `size`. A sample goes in rounds: each takes one uniform for every pick that is
 * still missing, keeps the items that are new, and then takes their weights away.
 */
export function fillWeightedDistinct(source: Source, out: Float64Array, size: number, weights: Float64Array): void {
  const first = runningSums(weights);
  const later = new Float64Array(weights.length);
  // Items that are taken have no weight left, and no others without weight can be picked.
  const left = weights.slice();
  for (let start = 0; start < out.length; start += size) {
    const end = start + size;
    for (let next = start; next < end; ) {
      const sums = next === start ? first : runningSums(left, later);
      for (let missing = end - next; missing > 0; missing--) {
        const item = countUpTo(sums, source.double());
        if (left[item] === 0) continue;
        left[item] = 0;
        out[next++] = item;
      }
    }
    for (let i = start; i < end; i++) left[out[i]] = weights[out[i]];
  }
}
