// Rows of standard normals, times a factor of the covariance matrix, plus the mean.

import type { Source } from '@samestream/runtime/internal';
import { failure, invalid, makeOutput, readCall, readWord, show, warn, warnOnce } from '@samestream/runtime/internal';
import { fillWith } from '../block/fill.js';
import { readReals, readValue } from '../call/parameters.js';
import { RULES } from '../call/rules.js';
import type { Variate } from '../law.js';
import type { Factorise, Matrix } from '../linalg/matrix.js';

interface NormalParts {
  readonly standardNormal: Variate;
  /** The ways to factorise a covariance matrix, by the name of the method. */
  readonly factorisations: Readonly<Record<string, Factorise>>;
}

export function multivariateNormal(args: unknown[], table: NormalParts, source: Source): unknown {
  const methods = Object.keys(table.factorisations);
  const allowed = ['size', 'checkValid', 'tol', ...(methods.length > 1 ? ['method'] : [])];
  const call = readCall('multivariateNormal', args, 2, allowed);
  const { method, options, values } = call;
  const factorise = table.factorisations[readWord(method, 'method', options.method, methods)];
  const check = readWord(method, 'checkValid', options.checkValid, ['warn', 'raise', 'ignore']);
  const tol = Number(readValue(method, 'tol', RULES.notNegative, options.tol === undefined ? 1e-8 : options.tol));
  const mean = readReals(method, 'mean', RULES.any, values[0], 1).data;
  const cov = readReals(method, 'cov', RULES.finite, values[1], 2);
  const order = mean.length;
  if (order === 0 || cov.shape.some((length) => length !== order)) {
    throw invalid('ERR_SHAPE', method, 'the shape of cov', `be ${show([order, order])}, to match mean`, cov.shape);
  }
  const { data, result } = makeOutput(call, 'float64', [...(call.size ?? []), order]);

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

  const out = data as Float64Array;
  fillWith(table.standardNormal, source, out);
  correlate(out, factor.loadings, mean);
  return result();
}

function correlate(out: Float64Array, loadings: Matrix, mean: Float64Array): void {
  const order = mean.length;
  const normals = new Float64Array(order);
  for (let start = 0; start < out.length; start += order) {
    for (let j = 0; j < order; j++) normals[j] = out[start + j];
    for (let i = 0; i < order; i++) {
      const row = loadings[i];
      let sum = 0;
      for (let j = 0; j < order; j++) sum += row[j] * normals[j];
      out[start + i] = sum + mean[i];
    }
  }
}
