// Runs a call for uniform integers between bounds.
import {
  type Call,
  countOf,
  type Dtype,
  makeOutput,
  requestedShape,
  type Source,
  type Whole,
} from '@samestream/runtime/internal';
import { readValue } from '../call/parameters.js';
import { BOUND } from '../call/rules.js';
import { eachPair, loader, readBound, walkedShape } from './array-bounds.js';
import type { Bounded } from './bounded.js';
import { BoundedDraws } from './bounded-fill.js';
import { checkBounds, difference, rangeOf } from './ranges.js';

/** A lone bound is the upper one, and the lower is then `start`. */
export function integers(
  call: Call,
  bounded: Bounded,
  source: Source,
  dtype: Dtype,
  endpoint: boolean,
  start = 0,
): unknown {
  const { method, values } = call;
  const [givenLow, givenHigh] = values[1] === undefined ? [start, values[0]] : values;
  const requested = requestedShape(call, dtype);
  const { bits, min, max } = rangeOf(dtype);
  const draws = new BoundedDraws(bounded, source, bits, dtype === 'int64' || dtype === 'uint64');
  const excluded = endpoint ? 0 : 1;
  const spanOf = (low: Whole, high: Whole): Whole => difference(difference(high, low), excluded);
  const inspect = (low: Whole, high: Whole): void => {
    checkBounds(method, dtype, low, high, endpoint);
    bounded.warn?.(method, spanOf(low, high), bits);
  };
  // As in NumPy, an empty result needs no values between the bounds.
  const empty = requested !== undefined && countOf(requested) === 0;

  if (typeof givenLow !== 'object' && typeof givenHigh !== 'object') {
    const low = readValue(method, 'low', BOUND, givenLow);
    const high = readValue(method, 'high', BOUND, givenHigh);
    if (!empty) inspect(low, high);
    if (!requested) {
      const value = draws.next(low, spanOf(low, high));
      return dtype === 'bool' ? value === 1 : value;
    }
    const { data, result } = makeOutput(call, dtype, requested);
    draws.fill(data, low, spanOf(low, high));
    return result();
  }

  const low = readBound(method, 'low', givenLow, call.options.out !== undefined);
  const high = readBound(method, 'high', givenHigh, call.options.out !== undefined);
  if (empty) return makeOutput(call, dtype, requested).result();
  const walked = walkedShape(method, [low.shape, high.shape], requested);
  const own = requested ? walkedShape(method, [low.shape, high.shape], undefined) : walked;
  const { data, result } = makeOutput(call, dtype, requested ?? walked, low.wrapped || high.wrapped);
  const numeric = !Array.isArray(low.data) && !Array.isArray(high.data);
  const suited = numeric && draws.suits(data.length, countOf(own), loader(low, high, own), excluded, min, max);
  if (!suited || bounded.warn) eachPair(low, high, own, countOf(own), inspect);
  if (suited && draws.fillEach(data, loader(low, high, walked), excluded)) return result();
  eachPair(low, high, walked, data.length, (from, to, i) => {
    data[i] = draws.next(from, spanOf(from, to));
  });
  return result();
}

/** Whether two arguments are bounds for which one value needs neither a check nor more than {@link Bounded.word}. */
export function areSmallBounds(low: unknown, high: unknown): boolean {
  return (
    typeof low === 'number' && typeof high === 'number' && (low | 0) === low && (high | 0) === high && high - low > 1
  );
}
