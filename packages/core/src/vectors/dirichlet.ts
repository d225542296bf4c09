import { type Fault, makeOutput, readCall, type Source, warnOnce } from '@samestream/runtime/internal';
import { fillCyclic } from '../block/fill.js';
import { attempt } from '../call/attempt.js';
import { readValues, withDimensions } from '../call/parameters.js';
import type { Rule } from '../call/rules.js';
import type { Sampler } from '../law.js';
import { rowsOf } from './rows.js';

export interface DirichletSampler {
  /** Writes one row after another into `out`, which starts as zeros. */
  fill(source: Source, out: Float64Array, alpha: Float64Array): void;
  fault?(alpha: Float64Array): Fault | undefined;
}

/** One gamma for each component, times the reciprocal of their sum. When all of them underflow, the row is NaN. */
export function dirichletByGammas({ standardGamma }: { standardGamma: Sampler<[shape: number]> }): DirichletSampler {
  return {
    fill(source, out, alpha) {
      fillCyclic(standardGamma, source, out, [alpha]);
      for (let start = 0; start < out.length; start += alpha.length) {
        const end = start + alpha.length;
        let sum = 0;
        for (let i = start; i < end; i++) sum += out[i];
        const reciprocal = 1 / sum;
        for (let i = start; i < end; i++) out[i] *= reciprocal;
      }
    },
  };
}

/** With `byRows`, alpha may have two dimensions: the numbers are those of one call for each row, in order. */
export function drawDirichlet(
  args: unknown[],
  sampler: DirichletSampler,
  source: Source,
  rule: Rule,
  byRows = false,
): unknown {
  const call = readCall('dirichlet', args, ['alpha'], ['size']);
  const given = readValues(call.method, 'alpha', rule, call.values[0]);
  const { shape } = withDimensions(
    call.method,
    'alpha',
    given,
    byRows && given.shape.length > 1 ? 2 : 1,
    call.values[0],
  );
  const width = shape[shape.length - 1];
  const { data, result } = makeOutput(call, 'float64', [...(call.size ?? []), ...shape]);
  const rows = shape.length === 1 ? 1 : width && shape[0];
  const rowAt = rowsOf(given.data as Float64Array, width);
  for (let row = 0; row < rows; row++) warnOnce(call.method, sampler.fault?.(rowAt(row)));
  const out = (data as Float64Array).fill(0);
  const step = rows === 1 ? out.length : width;
  attempt(source, call, () => {
    for (let start = 0, row = 0; start < out.length; start += step, row++) {
      sampler.fill(source, out.subarray(start, start + step), rowAt(row % rows));
    }
  });
  return result();
}
