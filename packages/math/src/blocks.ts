// The functions over the first `count` values of a column of the shared memory, in place.
import { acos } from './acos.js';
import { cos } from './circle.js';
import { exp } from './exp.js';
import { expm1 } from './expm1.js';
import { log } from './log.js';
import { log1p } from './log1p.js';
import { pow } from './pow.js';

export function logAll(x: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) x[i] = log(x[i]);
}

export function expAll(x: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) x[i] = exp(x[i]);
}

export function log1pAll(x: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) x[i] = log1p(x[i]);
}

export function expm1All(x: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) x[i] = expm1(x[i]);
}

export function cosAll(x: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) x[i] = cos(x[i]);
}

export function acosAll(x: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) x[i] = acos(x[i]);
}

export function powAll(x: Float64Array, y: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) x[i] = pow(x[i], y[i]);
}

/** log, for another WebAssembly module to import. */
export function logForKernels(): (x: number) => number {
  return log;
}

/** pow, for another WebAssembly module to import. */
export function powForKernels(): (x: number, y: number) => number {
  return pow;
}
