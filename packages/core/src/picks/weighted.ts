// Picks with given probabilities: each uniform is placed among the running sums, scaled to end at 1.
import { BLOCK, memory, type Source } from '@samestream/runtime/internal';
import { uniforms } from '../block/uniforms.js';
import { type Chances, guideFor } from './chances.js';
import { countUpTo, type GuideTable } from './guide-table.js';

/** Fills `out` from `start` to `end`, with one uniform a pick. */
function place(
  source: Source,
  out: Float64Array,
  start: number,
  end: number,
  sums: Float64Array,
  guide: GuideTable | undefined,
): void {
  if (!guide) for (let i = start; i < end; i++) out[i] = countUpTo(sums, source.double());
  else if (end - start < 48) for (let i = start; i < end; i++) out[i] = guide.countUpTo(source.double());
  else {
    const [column] = memory().columns;
    for (let at = start; at < end; at += BLOCK) {
      const count = Math.min(BLOCK, end - at);
      uniforms(source, column, count);
      for (let i = 0; i < count; i++) out[at + i] = guide.countUpTo(column[i]);
    }
  }
}

/** With replacement. Rows take turns. */
export function fillWeighted(source: Source, out: Float64Array, chances: Chances): void {
  const { sums, length, rows } = chances;
  chances.expect(out.length);
  if (rows === undefined) place(source, out, 0, out.length, sums, chances.guide);
  else {
    for (let i = 0, first = 0; i < out.length; i++, first = first + length < sums.length ? first + length : 0) {
      out[i] = countUpTo(sums, source.double(), first, first + length) - first;
    }
  }
}

/**
 * Without replacement, in samples of `size`; rows take turns. A sample goes in rounds: each takes one uniform for every
 * pick that is still missing, keeps the items that are new, and then takes their chances away.
 */
export function fillWeightedDistinct(source: Source, out: Float64Array, size: number, chances: Chances): void {
  const { p, length, rows } = chances;
  chances.expect(out.length);
  chances.taken ??= new Uint8Array(length);
  const { taken } = chances;
  let later: Float64Array | undefined;
  for (let start = 0, first = 0; start < out.length; start += size, first = (first + length) % p.length) {
    const end = start + size;
    const sums = rows === undefined ? chances.sums : chances.sums.subarray(first, first + length);
    place(source, out, start, end, sums, chances.guide);
    for (let next = keepNew(out, start, end, taken); next < end; next = keepNew(out, next, end, taken)) {
      later ??= new Float64Array(length);
      sumRemaining(later, p, first, taken);
      place(source, out, next, end, later, guideFor(later, end - next));
    }
    for (let i = start; i < end; i++) taken[out[i] | 0] = 0;
  }
}

/** Moves the picks that were not yet taken to the front, and gives the index after them. */
function keepNew(out: Float64Array, start: number, end: number, taken: Uint8Array): number {
  let next = start;
  for (let i = start; i < end; i++) {
    const item = out[i] | 0;
    out[next] = item;
    next += 1 - taken[item];
    taken[item] = 1;
  }
  return next;
}

function sumRemaining(sums: Float64Array, p: Float64Array, first: number, taken: Uint8Array): void {
  let total = 0;
  for (let i = 0; i < sums.length; i++) {
    total += p[first + i] * (1 - taken[i]);
    sums[i] = total;
  }
  for (let i = 0; i < sums.length; i++) sums[i] /= total;
}
