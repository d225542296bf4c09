import { attempt, type Counts, RULES, readValues, withDimensions } from '@samestream/core/internal';
import {
  allocate,
  INT64_MAX,
  invalid,
  MAX_ELEMENTS,
  makeOutput,
  narrowed,
  readCall,
  readIntegerDtype,
  readWord,
  type Source,
  type Whole,
} from '@samestream/runtime/internal';
import { byCount, byMarginals } from '../samplers/multivariate-hypergeometric.js';
import type { GeneratorTable } from '../table.js';

export function multivariateHypergeometric(args: unknown[], table: GeneratorTable, source: Source): unknown {
  const call = readCall('multivariateHypergeometric', args, 2, ['size', 'method', 'dtype']);
  const { method, values, options } = call;
  const read = (name: string, dimensions: number, given: unknown): Whole[] =>
    Array.from<Whole>(
      withDimensions(method, name, readValues(method, name, RULES.count, given), dimensions, given).data,
    );
  const counting = readWord(method, 'method', options.method, ['marginals', 'count']) === 'count';
  const colors = read('colors', 1, values[0]);
  const [nsample] = read('nsample', 0, values[1]);

  const total = narrowed(colors.reduce((sum: bigint, count) => sum + BigInt(count), 0n));
  if (total > INT64_MAX) throw invalid('ERR_OUT_OF_RANGE', method, 'the sum of colors', 'be at most 2^63 - 1', total);
  if (nsample > total)
    throw invalid('ERR_OUT_OF_RANGE', method, 'nsample', `be at most the sum of colors, ${total}`, nsample);
  if (counting && total > MAX_ELEMENTS) {
    throw invalid('ERR_TOO_LARGE', method, 'the sum of colors', `be at most ${MAX_ELEMENTS} for method 'count'`, total);
  }

  const { data, result } = makeOutput(call, readIntegerDtype(call), [...(call.size ?? []), colors.length]);
  const urn = { colors, total, nsample };
  attempt(source, call, () => {
    if (counting) byCount(source, data as Counts, urn, allocate(method, Uint32Array, [Number(total)]));
    else byMarginals(source, data as Counts, urn, table.hypergeometric);
  });
  return result();
}
