import { invalid, readOptions } from '@samestream/runtime/internal';
import type { Change, Entry } from '../changes/change.js';
import { changesBetween, has } from '../changes/list.js';
import { aliasOf, FUSED_IDS, resolveId, STREAM_IDS } from '../releases.js';

/** One stream that can be pinned. */
export interface StreamInfo {
  /** Its full id. */
  readonly id: string;
  /** The id of its series, if that names it. */
  readonly alias?: string;
  /** The other streams that give the same numbers for every call. */
  readonly sameAs: readonly string[];
}

/**
 * Every stream, oldest first.
 *
 * @param options - With `fma: true`, the streams of builds that fuse multiplications and additions follow the others.
 */
export function streams(options: { readonly fma?: boolean } = {}): StreamInfo[] {
  const { fma = false } = readOptions('streams', options, ['fma']);
  if (typeof fma !== 'boolean') throw invalid('ERR_INVALID_TYPE', 'streams', 'fma', 'be true or false', fma);
  const ids = fma ? [...STREAM_IDS, ...FUSED_IDS] : STREAM_IDS;
  const groups: string[][] = [];
  for (const id of ids) {
    const group = groups.find(([first]) => changesBetween(first, id).length === 0);
    if (group) group.push(id);
    else groups.push([id]);
  }
  return ids.map((id) => {
    const alias = aliasOf(id);
    const sameAs = groups.flatMap((group) => (group.includes(id) ? group.filter((other) => other !== id) : []));
    return alias ? { id, alias, sameAs } : { id, sameAs };
  });
}

/** A change, as seen on the way from one stream to another. */
export interface Difference extends Change {
  /** `'made'` if the second stream has the change, and `'undone'` if only the first has. */
  readonly direction: 'made' | 'undone';
}

export function asDifference({ alternative: _, ...change }: Entry, to: string): Difference {
  return { ...change, methods: [...change.methods], direction: has(to, change) ? 'made' : 'undone' };
}

/**
 * The changes in which two streams differ, oldest first. One that was made and undone between them is left out.
 *
 * @param from - Any id that `pin` takes.
 * @param to - Another, older or newer.
 */
export function diffStreams(from: string, to: string): Difference[] {
  const [start, end] = [from, to].map((id) => resolveId('diffStreams', id));
  return changesBetween(start, end).map((change) => asDifference(change, end));
}
