import { type PickParts, pick } from '@samestream/core/internal';
import { readCall, readCount, type Source } from '@samestream/runtime/internal';

/** The stream is that of one `choice` without replacement for each sample, with the set-up done once. */
export function select(args: unknown[], table: PickParts, source: Source): unknown {
  const call = readCall('select', args, ['items'], ['nsample', 'p', 'weights', 'size', 'dtype']);
  const { nsample } = call.options;
  const sample = nsample === undefined ? undefined : readCount(call.method, 'nsample', nsample);
  const distinct = sample === undefined ? undefined : { name: 'nsample', size: sample, shuffled: true };
  return pick(call, { name: 'items', sample, distinct, byRows: true }, table, source);
}
