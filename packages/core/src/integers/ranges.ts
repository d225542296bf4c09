// What each integer dtype holds, and the check of a pair of bounds against it.
import { type Dtype, failure, invalid, narrowed, show, type Whole } from '@samestream/runtime/internal';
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

export function rangeOf(dtype: Dtype): Range {
  return RANGES[dtype] ?? NUMBERS;
}

export function difference(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) < MAX_NUMBER) return a - b;
  return narrowed(BigInt(a) - BigInt(b));
}

export function checkBounds(method: string, dtype: Dtype, low: Whole, high: Whole, endpoint: boolean): void {
  const range = rangeOf(dtype);
  const top = endpoint ? high : difference(high, 1);
  if (low > top) {
    const rule = endpoint ? 'at most' : 'less than';
    throw failure('ERR_OUT_OF_RANGE', method, `low must be ${rule} high, got low = ${show(low)}, high = ${show(high)}`);
  }
  if (low >= range.min && top <= range.max) return;
  const [name, value] = low < range.min ? ['low', low] : ['high', high];
  const holder = (['int64', 'uint64'] as const).find((other) => low >= rangeOf(other).min && top <= rangeOf(other).max);
  const rule =
    range !== NUMBERS
      ? `keep results from ${range.min} to ${range.max} for ${dtype}`
      : holder
        ? `keep results within ±2^53 unless you pass dtype: '${holder}'`
        : 'keep results within 64 bits, the most that any dtype holds (join several draws, or use bytes)';
  throw invalid(range === NUMBERS ? 'ERR_UNSAFE_INTEGER' : 'ERR_OUT_OF_RANGE', method, name, rule, value);
}
