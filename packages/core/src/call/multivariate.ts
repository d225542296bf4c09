// Runs calls of the distributions of vectors that both APIs have.

import type { Source } from '@samestream/runtime/internal';
import {
  broadcast,
  countOf,
  invalid,
  makeOutput,
  readCall,
  readIntegerDtype,
  Walker,
  warnOnce,
} from '@samestream/runtime/internal';
import type { DirichletSampler } from '../samplers/dirichlet.js';
import type { MultinomialSampler } from '../samplers/multinomial.js';
import type { Counts } from '../samplers/sampler.js';
import { attempt } from './attempt.js';
import { compensatedSum, readReals, readValues, withDimensions } from './parameters.js';
import { RULES, type Rule } from './rules.js';

export function drawDirichlet(args: unknown[], sampler: DirichletSampler, source: Source, rule: Rule): unknown {
  const call = readCall('dirichlet', args, 1, ['size']);
  const alpha = readReals(call.method, 'alpha', rule, call.values[0], 1).data;
  const { data, result } = makeOutput(call, 'float64', [...(call.size ?? []), alpha.length]);
  warnOnce(call.method, sampler.fault?.(alpha));
  if (data.length > 0) attempt(source, call, () => sampler.fill(source, data as Float64Array, alpha));
  return result();
}

/** With `broadcasts`, n may be an array and pvals may hold many rows; without, pvals may be empty. */
export function drawMultinomial(
  args: unknown[],
  sampler: MultinomialSampler,
  source: Source,
  broadcasts: boolean,
): unknown {
  const call = readCall('multinomial', args, 2, ['size', 'dtype']);
  const { method, values } = call;
  const n = readValues(method, 'n', RULES.count, values[0]);
  const pvals = readValues(method, 'pvals', RULES.probability, values[1]);
  const width = pvals.shape.at(-1) ?? 0;
  if (!broadcasts) {
    withDimensions(method, 'n', n, 0, values[0]);
    withDimensions(method, 'pvals', pvals, 1, values[1]);
  } else if (width === 0) throw invalid('ERR_SHAPE', method, 'pvals', 'have at least one category', values[1]);

  const rows: Float64Array[] = [];
  for (let start = 0; start < pvals.data.length; start += width) {
    const row = (pvals.data as Float64Array).subarray(start, start + width);
    const sum = compensatedSum(row.subarray(0, -1));
    if (sum > 1 + 1e-12) throw invalid('ERR_OUT_OF_RANGE', method, 'pvals', 'sum to at most 1 before the last', sum);
    rows.push(row);
  }

  const shapes = [n.shape, pvals.shape.slice(0, -1)];
  const shape = broadcast(method, ['n', 'the rows of pvals'], shapes, call.size);
  const { data, result } = makeOutput(call, readIntegerDtype(call), [...shape, width], n.wrapped);
  const eachRow = (target: readonly number[], visit: (i: number, trials: number, row: number) => void): void => {
    const [trials, row] = shapes.map((own) => new Walker(own, target));
    for (let i = 0, count = data.length && countOf(target); i < count; i++) visit(i, trials.next(), row.next());
  };
  eachRow(broadcast(method, [], shapes), (_, trials, row) =>
    warnOnce(method, sampler.fault?.(n.data[trials], rows[row])),
  );
  attempt(source, call, () =>
    eachRow(shape, (i, trials, row) => sampler.drawRow(source, data as Counts, i * width, n.data[trials], rows[row])),
  );
  return result();
}
