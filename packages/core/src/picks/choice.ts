// Runs calls that pick from a count or an array.

import type { Source } from '@samestream/runtime/internal';
import {
  allocate,
  allocateLike,
  type Call,
  countOf,
  failure,
  invalid,
  isNdArray,
  least,
  makeOutput,
  NdArray,
  readCall,
  readFlag,
  readIntegerDtype,
  type Shape,
  show,
  subtract,
  typeName,
  type Whole,
  warnOnce,
} from '@samestream/runtime/internal';
import { attempt } from '../call/attempt.js';
import { compensatedSum, readReals, readValue } from '../call/parameters.js';
import { RULES } from '../call/rules.js';
import { MAX_WORD } from '../integers/bounded.js';
import { BoundedDraws } from '../integers/bounded-fill.js';
import { MAX_NUMBER } from '../integers/counts.js';
import type { Counts } from '../samplers/sampler.js';
import type { CommonTable } from '../samplers/table.js';
import { inFormOf, readItems, take, takenShape } from './items.js';
import { fillWeighted, fillWeightedDistinct } from './weighted.js';

/** What to pick. */
export interface Picking {
  /** The name of the parameter that holds the items. */
  readonly name: string;
  readonly shape: Shape;
  /** Picks are distinct within each run of so many. Absent, they are made with replacement. */
  readonly distinct?: { readonly name: string; readonly size: number; readonly shuffled: boolean };
  /** Whether the result is an NdArray whatever the items are. */
  readonly shaped: boolean;
}

/** `extra` lists the options that this API has besides the common ones. */
export function choice(args: unknown[], table: CommonTable, source: Source, extra: string[]): unknown {
  const [items] = args;
  // One pick from a list is by far the commonest call.
  if (args.length === 1 && Array.isArray(items) && items.length > 1)
    return items[table.bounded.word(source, items.length - 1)];
  const call = readCall('choice', args, 1, ['size', 'replace', 'p', 'dtype', ...extra]);
  const { method, options, values } = call;
  if (!extra.includes('axis') && isNdArray(values[0]) && values[0].shape.length !== 1) {
    throw invalid('ERR_SHAPE', method, 'a', 'have one dimension', values[0].shape);
  }
  const shape = call.size ?? [];
  const shuffled = readFlag(method, options, 'shuffle', true);
  const replace = readFlag(method, options, 'replace', true);
  const distinct = replace ? undefined : { name: 'size', size: countOf(shape), shuffled };
  return pick(call, { name: 'a', shape, distinct, shaped: call.shaped }, table, source);
}

export function pick(call: Call, picking: Picking, table: CommonTable, source: Source): unknown {
  const { method, options } = call;
  const [given] = call.values;
  if (typeof given === 'number' || typeof given === 'bigint') {
    const population = readValue(method, picking.name, RULES.count, given);
    const dtype = readIntegerDtype(call);
    if (dtype === 'float64' && population > MAX_NUMBER) {
      throw invalid(
        'ERR_UNSAFE_INTEGER',
        method,
        picking.name,
        "be at most 2^53 unless you pass dtype: 'int64'",
        given,
      );
    }
    const { data, result } = makeOutput(call, dtype, picking.shape);
    fillPositions(call, picking, table, source, population, data as Counts);
    return result();
  }

  if (options.dtype !== undefined) {
    throw invalid('ERR_INVALID_TYPE', method, 'dtype', `be left out unless ${picking.name} is a count`, options.dtype);
  }
  const items = readItems(method, picking.name, given, options.axis, picking.shaped);
  const shape = takenShape(method, items, picking.shape);
  const out = allocateLike(method, items.data, shape);
  const positions = allocate(method, Float64Array, picking.shape);
  fillPositions(call, picking, table, source, items.shape[items.axis], positions);
  take(items, positions, out);
  if (picking.shaped) return new NdArray(out, shape);
  if (picking.shape.length === 0 && shape.length < 2) return shape.length === 0 ? out[0] : out;
  return inFormOf(items, out, shape);
}

function readWeights(method: string, given: unknown, population: Whole): Float64Array {
  const weights = readReals(method, 'p', RULES.weight, given, 1).data;
  if (weights.length !== population) {
    throw invalid('ERR_SHAPE', method, 'the length of p', `be the number of items, ${population}`, weights.length);
  }
  // The square root of the precision in which the weights were held.
  const single = typeName(isNdArray(given) ? given.data : given) === 'Float32Array';
  const sum = compensatedSum(weights);
  if (Math.abs(sum - 1) <= (single ? 0.0003452669770922512 : 1.4901161193847656e-8)) return weights;
  throw invalid('ERR_OUT_OF_RANGE', method, 'the sum of p', 'be 1', sum);
}

function fillPositions(
  call: Call,
  picking: Picking,
  table: CommonTable,
  source: Source,
  population: Whole,
  out: Counts,
): void {
  const { method, options } = call;
  const { distinct } = picking;
  if (population === 0 && out.length > 0) {
    throw failure('ERR_OUT_OF_RANGE', method, `${picking.name} must not be empty, got ${show(call.values[0])}`);
  }
  const weights = options.p === undefined ? undefined : readWeights(method, options.p, population);
  const available = weights && distinct ? weights.reduce((count, weight) => count + Math.sign(weight), 0) : population;
  if (distinct && distinct.size > available) {
    const rule = `be at most ${available}, the number of items${weights ? ' with p > 0' : ''}, without replacement`;
    throw invalid('ERR_OUT_OF_RANGE', method, distinct.name, rule, distinct.size);
  }

  const big = out instanceof BigInt64Array;
  if (weights) {
    const positions = big ? new Float64Array(out.length) : out;
    if (distinct) fillWeightedDistinct(source, positions, distinct.size, weights);
    else fillWeighted(source, positions, weights);
    if (big) out.set(BigInt64Array.from(positions, BigInt));
    return;
  }

  const span = subtract(population, 1);
  const reachesFullWord = distinct && subtract(population, distinct.size) <= MAX_WORD;
  warnOnce(method, table.bounded.fault?.(reachesFullWord ? least<Whole>(span, MAX_WORD) : span, 64));
  if (distinct) attempt(source, call, () => table.distinct(source, out, distinct.size, population, distinct.shuffled));
  else new BoundedDraws(table.bounded, source, 64, big).fill(out, 0, span);
}
