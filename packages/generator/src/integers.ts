import { type Bounded, INTEGER_DTYPES, integers } from '@samestream/core/internal';
import { readCall, readFlag, readIntegerDtype, type Source } from '@samestream/runtime/internal';

const OPTIONS = ['size', 'dtype', 'endpoint', 'out'];

/** Runs any call of `integers`. */
export function drawIntegers(args: unknown[], bounded: Bounded, source: Source): unknown {
  const call = readCall('integers', args, 2, OPTIONS);
  const endpoint = readFlag(call.method, call.options, 'endpoint', false);
  return integers(call, bounded, source, readIntegerDtype(call, INTEGER_DTYPES), endpoint);
}
