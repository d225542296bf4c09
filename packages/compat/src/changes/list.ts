// A stream is the set of changes that it has.
import { CORRECTED, CORRECTED_BASE, isAtLeast, isFused } from '../releases.js';
import type { Change, Entry } from './change.js';
import { CORRECTIONS } from './corrections.js';
import { FUSED_CHANGES } from './fused.js';
import { NUMPY_CHANGES } from './numpy.js';

export const CHANGES: readonly Entry[] = [...NUMPY_CHANGES, ...CORRECTIONS, ...FUSED_CHANGES];

export function has(stream: string, change: Change): boolean {
  if (change.since === CORRECTED) return stream === CORRECTED;
  if (isFused(change.since)) return isFused(stream);
  const release = stream === CORRECTED ? CORRECTED_BASE : stream;
  return isAtLeast(release, change.since) && !(change.until && isAtLeast(release, change.until));
}

export function changesOf(stream: string): Entry[] {
  return CHANGES.filter((change) => has(stream, change));
}

/** Those that one of two streams has and the other lacks, oldest first. */
export function changesBetween(a: string, b: string): Entry[] {
  return CHANGES.filter((change) => has(a, change) !== has(b, change));
}
