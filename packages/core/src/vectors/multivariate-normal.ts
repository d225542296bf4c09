// Rows of standard normals, times a factor of the covariance matrix, plus the mean.

import type { Source } from '@samestream/runtime/internal';
import {
  adviseOnce,
  failure,
  invalid,
  makeOutput,
  readCall,
  readWord,
  show,
  warn,
  warnOnce,
} from '@samestream/runtime/internal';
import { fillWith } from '../block/fill.js';
import { readReals, readValue, readValues, withDimensions } from '../call/parameters.js';
import { RULES } from '../call/rules.js';
import type { Variate } from '../law.js';
import type { Factorise } from '../linalg/matrix.js';
import { multiplyEach } from '../linalg/product.js';

interface NormalParts {
  readonly standardNormal: Variate;
  /** The ways to factorise a covariance matrix, by the name of the method. */
  readonly factorisations: Readonly<Record<string, Factorise>>;
}

export function multivariateNormal(args: unknown[], table: NormalParts, source: Source): unknown {
  const methods = Object.keys(table.factorisations);
  const isGenerator = methods.length > 1;
  const allowed = ['size', 'checkValid', 'tol', ...(isGenerator ? ['method'] : [])];
  const call = readCall('multivariateNormal', args, ['mean', 'cov'], allowed);
  const { method, options, values } = call;
  const factorise = table.factorisations[readWord(method, 'method', options.method, methods)];
  const check = readWord(method, 'checkValid', options.checkValid, ['warn', 'raise', 'ignore']);
  const tol = Number(readValue(method, 'tol', RULES.notNegative, options.tol === undefined ? 1e-8 : options.tol));
  const means = readValues(method, 'mean', RULES.any, values[0]);
  const { data: mean, shape } = withDimensions(
    method,
    'mean',
    means,
    isGenerator && means.shape.length > 1 ? 2 : 1,
    values[0],
  );
  const cov = readReals(method, 'cov', RULES.finite, values[1], 2);
  const order = shape[shape.length - 1];
  if (order === 0 || cov.shape.some((length) => length !== order)) {
    throw invalid('ERR_SHAPE', method, 'the shape of cov', `be ${show([order, order])}, to match mean`, cov.shape);
  }
  const { data, result } = makeOutput(call, 'float64', [...(call.size ?? []), ...shape]);

  const factor = factorise(
    Array.from({ length: order }, (_, i) => cov.data.slice(i * order, (i + 1) * order)),
    tol,
  );
  if (!factor) throw invalid('ERR_OUT_OF_RANGE', method, 'cov', "be positive definite for 'cholesky'", values[1]);
  if (check !== 'ignore' && !factor.valid) {
    const message = `cov must be symmetric positive-semidefinite, got ${show(values[1])}`;
    if (check === 'raise') throw failure('ERR_OUT_OF_RANGE', method, message);
    warn(method, message);
  }
  warnOnce(method, factor.fault);
  if (factor.mismatch) adviseOnce(method, mismatchWarning(factor.mismatch));

  const out = data as Float64Array;
  fillWith(table.standardNormal, source, out);
  multiplyEach(factor.loadings, out);
  addRepeatedly(out, mean as Float64Array);
  return result();
}

function addRepeatedly(out: Float64Array, mean: Float64Array): void {
  for (let start = 0; start < out.length; start += mean.length) {
    for (let i = 0; i < mean.length; i++) out[start + i] += mean[i];
  }
}

function mismatchWarning(cause: string): string {
  const first = cause.includes('singular') ? 'add a little to the diagonal and ' : '';
  return `${cause}, so the samples have the right distribution but may not be NumPy's. For the same numbers, ${first}use Generator's method 'cholesky' both here and in NumPy.`;
}
