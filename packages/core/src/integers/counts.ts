// Integer results, which are numbers unless the caller asked for bigints.

import { Refusal, type Whole } from '@samestream/runtime/internal';

/** Past 2^53 numbers skip integers, so none is handed out there even when it happens to be exact. */
export const MAX_NUMBER = 0x20000000000000;

export function asNumber(count: Whole): number {
  if (count >= -MAX_NUMBER && count <= MAX_NUMBER) return Number(count);
  throw new Refusal('ERR_UNSAFE_INTEGER', `the result ${BigInt(count)} is too large for a number; pass dtype: 'int64'`);
}

export function putCount(out: Float64Array | BigInt64Array, index: number, count: Whole): void {
  if (out instanceof BigInt64Array) out[index] = BigInt(count);
  else out[index] = asNumber(count);
}

/** Has `fill` write safe integers as numbers, and turns them into bigints where they lie if that is what `out` holds. */
export function fillAsNumbers(out: Float64Array | BigInt64Array, fill: (numbers: Float64Array) => void): void {
  const numbers = out instanceof Float64Array ? out : new Float64Array(out.buffer, out.byteOffset, out.length);
  fill(numbers);
  if (numbers === out) return;
  for (let i = 0; i < out.length; i++) {
    // Engines convert a 32-bit integer many times faster.
    const small = numbers[i] | 0;
    if (small === numbers[i]) out[i] = BigInt(small);
    else out[i] = BigInt(numbers[i]);
  }
}
