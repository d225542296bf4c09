// Runs a call for uniform integers between bounds.

import type { Call, Dtype, Source } from '@samestream/runtime/internal';
import {
  broadcast,
  countOf,
  failure,
  invalid,
  makeOutput,
  narrowed,
  requestedShape,
  type Shape,
  show,
  type Whole,
  warnOnce,
} from '@samestream/runtime/internal';
import { readValue, readValues } from '../call/parameters.js';
import { RULES } from '../call/rules.js';
import { eachTuple } from '../call/univariate.js';
import type { Bounded } from './bounded.js';
import { BoundedDraws } from './bounded-fill.js';
import { MAX_NUMBER } from './counts.js';

interface Range {
  readonly bits: number;
  readonly min: Whole;
  readonly max: Whole;
}

const RANGES: Partial<Record<Dtype, Range>> = {
  int64: { bits: 64, min: -0x8000000000000000n, max: 0x7fffffffffffffffn },
  uint64: { bits: 64, min: 0, max: 0xffffffffffffffffn },
  int32: { bits: 32, min: -0x80000000, max: 0x7fffffff },
  uint32: { bits: 32, min: 0, max: 0xffffffff },
  int16: { bits: 16, min: -0x8000, max: 0x7fff },
  uint16: { bits: 16, min: 0, max: 0xffff },
  int8: { bits: 8, min: -0x80, max: 0x7f },
  uint8: { bits: 8, min: 0, max: 0xff },
  bool: { bits: 1, min: 0, max: 1 },
};

/** Plain numbers follow the stream of int64. */
const NUMBERS: Range = { bits: 64, min: -MAX_NUMBER, max: MAX_NUMBER };

export const INTEGER_DTYPES = /* @__PURE__ */ Object.keys(RANGES) as Dtype[];

function difference(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) < MAX_NUMBER) return a - b;
  return narrowed(BigInt(a) - BigInt(b));
}

function checkBounds(method: string, dtype: Dtype, low: Whole, high: Whole, endpoint: boolean): void {
  const range = RANGES[dtype] ?? NUMBERS;
  const top = endpoint ? high : difference(high, 1);
  if (low > top) {
    const rule = endpoint ? 'at most' : 'less than';
    throw failure('ERR_OUT_OF_RANGE', method, `low must be ${rule} high, got low = ${show(low)}, high = ${show(high)}`);
  }
  if (low >= range.min && top <= range.max) return;
  const [name, value] = low < range.min ? ['low', low] : ['high', high];
  if (range === NUMBERS) {
    throw invalid(
      'ERR_UNSAFE_INTEGER',
      method,
      name,
      "keep results within ±2^53 unless you pass dtype: 'int64'",
      value,
    );
  }
  throw invalid('ERR_OUT_OF_RANGE', method, name, `keep results from ${range.min} to ${range.max} for ${dtype}`, value);
}

/**
 * The shape whose first elements the result is. Unlike NumPy's other methods, this one takes a size that is smaller
 * than its bounds.
 */
function walkedShape(method: string, shapes: Shape[], requested: Shape | undefined): Shape {
  const shape = broadcast(method, ['low', 'high', 'size'], requested ? [...shapes, requested] : shapes);
  return requested && countOf(shape) < countOf(requested)
    ? broadcast(method, ['low', 'high'], shapes, requested)
    : shape;
}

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
  const { bits } = RANGES[dtype] ?? NUMBERS;
  const draws = new BoundedDraws(bounded, source, bits, dtype === 'int64' || dtype === 'uint64');
  const spanOf = (low: Whole, high: Whole): Whole => difference(difference(high, low), endpoint ? 0 : 1);
  const inspect = (low: Whole, high: Whole): void => {
    checkBounds(method, dtype, low, high, endpoint);
    if (bounded.fault) warnOnce(method, bounded.fault(spanOf(low, high), bits));
  };
  // As in NumPy, an empty result needs no values between the bounds.
  const empty = requested !== undefined && countOf(requested) === 0;

  if (typeof givenLow !== 'object' && typeof givenHigh !== 'object') {
    const low = readValue(method, 'low', RULES.bound, givenLow);
    const high = readValue(method, 'high', RULES.bound, givenHigh);
    if (!empty) inspect(low, high);
    if (!requested) {
      const value = draws.next(low, spanOf(low, high));
      return dtype === 'bool' ? value === 1 : value;
    }
    const { data, result } = makeOutput(call, dtype, requested);
    draws.fill(data, low, spanOf(low, high));
    return result();
  }

  const bounds = [readValues(method, 'low', RULES.bound, givenLow), readValues(method, 'high', RULES.bound, givenHigh)];
  if (empty) return makeOutput(call, dtype, requested).result();
  const shapes = bounds.map(({ shape }) => shape);
  const walked = walkedShape(method, shapes, requested);
  const { data, result } = makeOutput(call, dtype, requested ?? walked, bounds[0].wrapped || bounds[1].wrapped);
  eachTuple(bounds, walkedShape(method, shapes, undefined), (_, low, high) => inspect(low, high));
  const put = (i: number, low: Whole, high: Whole): void => {
    data[i] = draws.next(low, spanOf(low, high));
  };
  eachTuple(bounds, walked, put, data.length);
  return result();
}

/** Whether two arguments are bounds for which one value needs neither a check nor more than {@link Bounded.word}. */
export function areSmallBounds(low: unknown, high: unknown): boolean {
  return (
    typeof low === 'number' && typeof high === 'number' && (low | 0) === low && (high | 0) === high && high - low > 1
  );
}
