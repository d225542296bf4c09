// The functions over the first `count` values of a column of the shared memory, in place. Each has a WebAssembly
// module of its own, which works on two values at once and calls the scalar function for the few that it cannot settle.
import { LONE, lazyModule, MATH_AREA, memory } from '@samestream/runtime/internal';
import { carefulAcos } from './acos.js';
import { cos } from './circle.js';
import { EXP_ROWS, LOG_ROWS, NODE_ROWS, POW_LOW_ROWS, POW_ROWS } from './constants/layout.js';
import { exp } from './exp.js';
import { expm1 } from './expm1.js';
import { log } from './log.js';
import { log1p } from './log1p.js';
import { nodes } from './nodes.js';
import { pow } from './pow.js';
import { EXP_SCALE, EXP_TAIL, LOG_CENTRE, LOG_INVERSE, POW_CENTRE, POW_CENTRE_LOW, POW_INVERSE } from './tables.js';
import {
  ACOS_WASM,
  COS_WASM,
  EXP_WASM,
  EXPM1_WASM,
  LOG_WASM,
  LOG1P_WASM,
  ONE_LOG_WASM,
  POW_WASM,
} from './wasm.generated.js';

type Scalar = (x: number, y: number) => number;

/** `all` takes the addresses of columns. */
function moduleFor<Exports = { all(x: number, count: number, y?: number): void }>(
  scalar: Scalar,
  code: string,
  prepare?: (buffer: ArrayBuffer) => void,
): () => Exports | undefined {
  return lazyModule(code, { imports: () => ({ scalar }), prepare });
}

/** Writes a table whose rows hold two doubles. */
function putRows(buffer: ArrayBuffer, at: number, ...columns: Float64Array[]): void {
  const rows = new Float64Array(buffer, MATH_AREA + at);
  for (const [j, column] of columns.entries()) for (let i = 0; i < column.length; i++) rows[2 * i + j] = column[i];
}

function putLogRows(buffer: ArrayBuffer): void {
  putRows(buffer, LOG_ROWS, LOG_INVERSE, LOG_CENTRE);
}

function putExpRows(buffer: ArrayBuffer): void {
  putRows(buffer, EXP_ROWS, EXP_SCALE, EXP_TAIL);
}

function putNodes(buffer: ArrayBuffer): void {
  new Float64Array(buffer, MATH_AREA + NODE_ROWS).set(nodes());
}

const logModule = /* @__PURE__ */ moduleFor(log, LOG_WASM, putLogRows);
const oneLogModule = /* @__PURE__ */ moduleFor<{ one(x: number): number }>(log, ONE_LOG_WASM, putLogRows);
const expModule = /* @__PURE__ */ moduleFor(exp, EXP_WASM, putExpRows);
const log1pModule = /* @__PURE__ */ moduleFor(log1p, LOG1P_WASM);
const expm1Module = /* @__PURE__ */ moduleFor(expm1, EXPM1_WASM);
const cosModule = /* @__PURE__ */ moduleFor(cos, COS_WASM, putNodes);
const acosModule = /* @__PURE__ */ moduleFor(carefulAcos, ACOS_WASM, putNodes);
const powModule = /* @__PURE__ */ moduleFor(pow, POW_WASM, (buffer) => {
  putRows(buffer, POW_ROWS, POW_INVERSE, POW_CENTRE);
  putRows(buffer, POW_LOW_ROWS, POW_CENTRE_LOW);
  putExpRows(buffer);
});

export function logAll(x: Float64Array, count: number): void {
  const wasm = logModule();
  if (wasm) wasm.all(x.byteOffset, count);
  else for (let i = 0; i < count; i++) x[i] = log(x[i]);
}

export function expAll(x: Float64Array, count: number): void {
  const wasm = expModule();
  if (wasm) wasm.all(x.byteOffset, count);
  else for (let i = 0; i < count; i++) x[i] = exp(x[i]);
}

export function log1pAll(x: Float64Array, count: number): void {
  const wasm = log1pModule();
  if (wasm) wasm.all(x.byteOffset, count);
  else for (let i = 0; i < count; i++) x[i] = log1p(x[i]);
}

export function expm1All(x: Float64Array, count: number): void {
  const wasm = expm1Module();
  if (wasm) wasm.all(x.byteOffset, count);
  else for (let i = 0; i < count; i++) x[i] = expm1(x[i]);
}

export function cosAll(x: Float64Array, count: number): void {
  const wasm = cosModule();
  if (wasm) wasm.all(x.byteOffset, count);
  else for (let i = 0; i < count; i++) x[i] = cos(x[i]);
}

export function acosAll(x: Float64Array, count: number): void {
  const wasm = acosModule();
  if (wasm) wasm.all(x.byteOffset, count);
  else for (let i = 0; i < count; i++) x[i] = carefulAcos(x[i]);
}

/** acos by way of a column, which spares the quick scalar path to a bundle that has the kernel. */
export function acosOfOne(x: number): number {
  const column = memory().columns[LONE];
  column[0] = x;
  acosAll(column, 1);
  return column[0];
}

export function powAll(x: Float64Array, y: Float64Array, count: number): void {
  const wasm = powModule();
  if (wasm) wasm.all(x.byteOffset, count, y.byteOffset);
  else for (let i = 0; i < count; i++) x[i] = pow(x[i], y[i]);
}

/** log, for another WebAssembly module to import. */
export function logForKernels(): (x: number) => number {
  return oneLogModule()?.one ?? log;
}
