// Integer results, which are numbers unless the caller asked for bigints.

import type { Whole } from '@samestream/runtime/internal';
import { Refusal } from '@samestream/runtime/internal';
import type { Counts } from '../samplers/sampler.js';

/** Past 2^53 numbers skip integers, so none is handed out there even when it happens to be exact. */
export const MAX_NUMBER = 0x20000000000000;

export function asNumber(count: Whole): number {
  if (count >= -MAX_NUMBER && count <= MAX_NUMBER) return Number(count);
  throw new Refusal('ERR_UNSAFE_INTEGER', `the result ${BigInt(count)} is too large for a number; pass dtype: 'int64'`);
}

export function putCount(out: Counts, index: number, count: Whole): void {
  if (out instanceof BigInt64Array) out[index] = BigInt(count);
  else out[index] = asNumber(count);
}
