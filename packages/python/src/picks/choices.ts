// Picks with replacement: one by choice, or many, perhaps weighted, by choices.
import {
  adviseOnce,
  failure,
  invalid,
  readCall,
  readCount,
  type Source,
  type Whole,
} from '@samestream/runtime/internal';
import { type Below, scale } from '../integers/below.js';
import type { Twister } from '../twister.js';
import { emptyPopulation, findShare, listOf, MAX_PICKS, readOneForEach, readPopulation } from './population.js';

const KEYWORDS = ['weights', 'cumWeights', 'k'];

export function choice(source: Source, below: Below, seq: unknown): unknown {
  const items = Array.isArray(seq) ? seq : readPopulation('choice', 'seq', seq);
  if (items.length === 0) throw emptyPopulation('choice', 'seq', seq);
  return items[below.safe(source, items.length)];
}

export function choices(source: Twister, population: unknown, rest: readonly unknown[]): unknown[] {
  const items = readPopulation('choices', 'population', population);
  const { values, options } = readCall('choices', rest, 1, KEYWORDS);
  const k = options.k === undefined ? 1 : readCount('choices', 'k', options.k, MAX_PICKS);
  if (typeof values[0] === 'number') {
    throw invalid('ERR_INVALID_TYPE', 'choices', 'weights', 'be an array (a number of picks is { k })', values[0]);
  }
  const given = [values[0], options.weights, options.cumWeights].filter((list) => list !== undefined && list !== null);
  if (given.length > 1) throw failure('ERR_INVALID_TYPE', 'choices', 'weights or cumWeights must be given only once');
  const { length } = items;
  if (length === 0 && k + given.length > 0) throw emptyPopulation('choices', 'population', population);
  if (given.length === 0) return listOf(k, () => items[scale(source, length)]);

  const name = given[0] === options.cumWeights ? 'cumWeights' : 'weights';
  const list = readOneForEach('choices', name, given[0], length);
  const totals = name === 'weights' ? runningTotals(list) : list;
  // Checking only the totals that a search looks at keeps one pick from costing a pass over them all.
  const totalAt = (index: number): Whole => readWeight(name, totals, index);
  const total = Number(name === 'weights' ? totals[length - 1] : totalAt(length - 1));
  if (!(total > 0 && total < Infinity)) {
    throw invalid('ERR_OUT_OF_RANGE', 'choices', `the total of ${name}`, 'be positive and finite', total);
  }
  return source.attempt(() => listOf(k, () => items[findShare(totalAt, length, source.double() * total)]));
}

function readWeight(name: string, list: ArrayLike<unknown>, index: number): Whole {
  const weight = list[index];
  if (Number.isFinite(weight) || typeof weight === 'bigint') return weight as Whole;
  const code = typeof weight === 'number' ? 'ERR_OUT_OF_RANGE' : 'ERR_INVALID_TYPE';
  throw invalid(code, 'choices', `${name}[${index}]`, 'be a finite number', weight);
}

/** As in Python, the sum is exact for as long as the weights are bigints. */
function runningTotals(weights: ArrayLike<unknown>): Whole[] {
  let total: Whole = 0;
  return listOf(weights.length, (i) => {
    const weight = readWeight('weights', weights, i);
    if (weight < 0) adviseOnce('choices', "a weight is negative. These are Python's picks, but they follow no law.");
    if (i === 0) total = weight;
    else if (typeof total === 'bigint' && typeof weight === 'bigint') total += weight;
    else total = Number(total) + Number(weight);
    return total;
  });
}
