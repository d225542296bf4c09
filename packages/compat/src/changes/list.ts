// A stream is the set of changes that it has.
import { isAtLeast } from '../releases.js';
import type { Change, Entry } from './change.js';
import { CORRECTIONS } from './corrections.js';
import { NUMPY_CHANGES } from './numpy.js';

export const CHANGES: readonly Entry[] = [...NUMPY_CHANGES, ...CORRECTIONS];

export function has(stream: string, change: Change): boolean {
  return isAtLeast(stream, change.since) && !(change.until && isAtLeast(stream, change.until));
}

export function changesOf(stream: string): Entry[] {
  return CHANGES.filter((change) => has(stream, change));
}

/** Those that one of two streams has and the other lacks, oldest first. */
export function changesBetween(a: string, b: string): Entry[] {
  return CHANGES.filter((change) => has(a, change) !== has(b, change));
}
