// Picks without replacement.
import { failure, invalid, readCall, readCount, type Source, type Whole } from '@samestream/runtime/internal';
import { readNatural, TWO_TO_53 } from '../checks.js';
import { type Below, BY_REJECTION } from '../integers/below.js';
import { plus } from '../integers/exact.js';
import { findShare, listOf, MAX_PICKS, readOneForEach, readPopulation } from './population.js';

const KEYWORDS = ['k', 'counts'];
/** The longest range whose length Python can take. */
const MAX_RANGE = 0x7fffffffffffffffn;

export function sample(source: Source, below: Below, population: unknown, rest: readonly unknown[]): unknown[] {
  const isRange = typeof population === 'number' || typeof population === 'bigint';
  const items = isRange ? undefined : readPopulation('sample', 'population', population);
  const length = items ? items.length : readNatural('sample', 'population', population);
  const itemAt = items ? (index: Whole) => items[Number(index)] : typeof population === 'bigint' ? BigInt : Number;

  const { values, options } = readCall('sample', rest, 1, KEYWORDS);
  if (values.length > 0 && options.k !== undefined) throw failure('ERR_INVALID_TYPE', 'sample', 'k must be given once');
  const k = readCount('sample', 'k', values.length > 0 ? values[0] : options.k, MAX_PICKS);
  if (options.counts === undefined || options.counts === null) return distinct(source, below, length, k).map(itemAt);

  const counts = readOneForEach('sample', 'counts', options.counts, length);
  let total: Whole = 0;
  const totals = listOf(counts.length, (i) => {
    total = plus(total, readNatural('sample', 'each of counts', counts[i]));
    return total;
  });
  const totalAt = (index: number): Whole => totals[index];
  // Counts came in 3.9, so they follow that version under the older ones too.
  return distinct(source, BY_REJECTION, total, k).map((copy) => itemAt(findShare(totalAt, totals.length, copy)));
}

/** k different integers below n. */
function distinct(source: Source, below: Below, n: Whole, k: number): Whole[] {
  if (n > MAX_RANGE) throw invalid('ERR_TOO_LARGE', 'sample', 'the size of the population', 'be below 2^63', n);
  if (k > n) throw invalid('ERR_OUT_OF_RANGE', 'sample', 'k', `be at most the size of the population, ${n}`, k);
  if (n <= largestPool(k)) return fromPool(source, below, Number(n), k);
  const picked = new Set<Whole>();
  while (picked.size < k)
    picked.add(n < TWO_TO_53 ? below.safe(source, Number(n)) : below.hugeIndex(source, BigInt(n)));
  return [...picked];
}

/** Python copies the population if the copy would take less memory than a set of the picks. That decides the stream. */
function largestPool(k: number): number {
  if (k <= 5) return 21;
  let slots = 64;
  while (slots < 3 * k) slots *= 4;
  return 21 + slots;
}

/** The last of the pool takes the place of each pick. */
function fromPool(source: Source, below: Below, n: number, k: number): number[] {
  const pool = new Int32Array(n);
  for (let i = 0; i < n; i++) pool[i] = i;
  return listOf(k, (i) => {
    const at = below.safe(source, n - i);
    const pick = pool[at];
    pool[at] = pool[n - i - 1];
    return pick;
  });
}
