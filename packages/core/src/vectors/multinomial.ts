// Multinomial counts as a chain of binomials, each given the counts before it (Davis 1993). The chain stops when no
// trials remain; the last category takes the rest, and its probability is never read.

import {
  broadcast,
  countOf,
  type Fault,
  invalid,
  makeOutput,
  readCall,
  readIntegerDtype,
  type Source,
  subtract,
  Walker,
  type Whole,
  warnOnce,
} from '@samestream/runtime/internal';
import { attempt } from '../call/attempt.js';
import { compensatedSum, readValues, withDimensions } from '../call/parameters.js';
import { RULES } from '../call/rules.js';
import { putCount } from '../integers/counts.js';
import type { Counts } from '../law.js';
import type { BinomialSampler } from '../laws/binomial.js';
import { rowsOf } from './rows.js';

export interface MultinomialSampler {
  /** Writes one row from `out[start]` on, over zeros. */
  drawRow(source: Source, out: Counts, start: number, n: Whole, pvals: Float64Array): void;
  fault?(n: Whole, pvals: Float64Array): Fault | undefined;
}

export function multinomialBy(binomial: BinomialSampler): MultinomialSampler {
  return {
    drawRow(source, out, start, n, pvals) {
      const last = pvals.length - 1;
      let trials = n;
      let mass = 1;
      for (let i = 0; i < last; i++) {
        const count = binomial.draw(source, trials, pvals[i] / mass);
        putCount(out, start + i, count);
        trials = subtract(trials, count);
        if (trials <= 0) return;
        mass -= pvals[i];
      }
      putCount(out, start + last, trials);
    },
  };
}

/** With `broadcasts`, n may be an array and pvals may hold many rows; without, pvals may be empty. */
export function drawMultinomial(
  args: unknown[],
  sampler: MultinomialSampler,
  source: Source,
  broadcasts: boolean,
): unknown {
  const call = readCall('multinomial', args, ['n', 'pvals'], ['size', 'dtype']);
  const { method, values } = call;
  const n = readValues(method, 'n', RULES.count, values[0]);
  const pvals = readValues(method, 'pvals', RULES.probability, values[1]);
  const width = pvals.shape.at(-1) ?? 0;
  if (!broadcasts) {
    withDimensions(method, 'n', n, 0, values[0]);
    withDimensions(method, 'pvals', pvals, 1, values[1]);
  } else if (width === 0) throw invalid('ERR_SHAPE', method, 'pvals', 'have at least one category', values[1]);

  const rowAt = rowsOf(pvals.data as Float64Array, width);
  for (let row = 0; row * width < pvals.data.length; row++) {
    const sum = compensatedSum(rowAt(row).subarray(0, -1));
    if (sum > 1 + 1e-12) throw invalid('ERR_OUT_OF_RANGE', method, 'pvals', 'sum to at most 1 before the last', sum);
  }

  const shapes = [n.shape, pvals.shape.slice(0, -1)];
  const shape = broadcast(method, ['n', 'the rows of pvals'], shapes, call.size);
  const { data, result } = makeOutput(call, readIntegerDtype(call), [...shape, width], n.wrapped);
  new Float64Array(data.buffer).fill(0);
  const eachRow = (target: readonly number[], visit: (i: number, trials: number, row: number) => void): void => {
    const [trials, row] = shapes.map((own) => new Walker(own, target));
    for (let i = 0, count = data.length && countOf(target); i < count; i++) visit(i, trials.next(), row.next());
  };
  eachRow(broadcast(method, [], shapes), (_, trials, row) =>
    warnOnce(method, sampler.fault?.(n.data[trials], rowAt(row))),
  );
  attempt(source, call, () =>
    eachRow(shape, (i, trials, row) => sampler.drawRow(source, data as Counts, i * width, n.data[trials], rowAt(row))),
  );
  return result();
}
