import { pick } from '@samestream/core/internal';
import { readCall, readCount, type Source } from '@samestream/runtime/internal';
import type { GeneratorTable } from '../table.js';

/** The stream is that of one `choice` without replacement for each sample, with the set-up done once. */
export function select(args: unknown[], table: GeneratorTable, source: Source): unknown {
  const call = readCall('select', args, 1, ['nsample', 'p', 'size', 'dtype']);
  const samples = call.size ?? [];
  if (call.options.nsample === undefined) {
    return pick(call, { name: 'items', shape: samples, shaped: call.shaped }, table, source);
  }
  const size = readCount(call.method, 'nsample', call.options.nsample);
  const distinct = { name: 'nsample', size, shuffled: true };
  return pick(
    call,
    { name: 'items', shape: [...samples, size], distinct, shaped: call.size !== undefined },
    table,
    source,
  );
}
