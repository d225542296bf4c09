// Draws a result piece by piece, wherever the pieces give the numbers of one call.
import { NdArray } from '@samestream/compat';
import type { Request } from './call-options.js';
import type { Descr } from './formats/cells.js';
import { camelCase } from './methods.js';

export type Values = ArrayLike<unknown>;
type Shape = readonly number[];

export interface Batches {
  readonly shape: Shape;
  readonly descr: Descr;
  /** The values in row-major order. The first piece is drawn already, so bad arguments fail before any output. */
  readonly pieces: Iterable<Values>;
}

/** A multiple of 4, so that pieces of `bytes` end with a word. */
export const BATCH = 0x4000;

/** Their array parameters describe one draw, and do not broadcast against the size. */
const WHOLE_PARAMETERS = ['choice', 'select', 'dirichlet', 'multivariate_normal', 'multivariate_hypergeometric'];

/** The methods that take a size for what `rand` and `randn` do. */
const SIZED: Readonly<Record<string, string>> = { rand: 'random', randn: 'standardNormal' };

export const countOf = (shape: Shape): number => shape.reduce((a, b) => a * b, 1);

function shapeOf(value: unknown): number[] {
  return Array.isArray(value) ? [value.length, ...shapeOf(value[0])] : [];
}

function spread(result: unknown): { shape: Shape; values: Values } {
  if (result instanceof NdArray) return { shape: result.shape, values: result.data };
  if (ArrayBuffer.isView(result)) return { shape: [(result as Uint8Array).length], values: result as Uint8Array };
  const shape = shapeOf(result);
  return { shape, values: shape.length === 1 ? (result as unknown[]) : [result].flat(shape.length) };
}

/** Integers are drawn as NumPy's int64, so that none is too large to print. */
function dtypeOf({ method, options, items }: Request): unknown {
  const counts = method.gives === 'integers' || (!items && ['choice', 'select', 'permutation'].includes(method.name));
  return options.dtype ?? (counts ? 'int64' : undefined);
}

function descrOf(request: Request): Descr {
  if (request.items) return request.items.descr;
  const dtype = String(dtypeOf(request) ?? (request.method.gives === 'bytes' ? 'uint8' : 'float64'));
  if (dtype === 'bool') return '|b1';
  const bytes = Number(dtype.replace(/\D/g, '')) / 8;
  return `${bytes === 1 ? '|' : '<'}${dtype[0]}${bytes}`;
}

function call(rng: object, request: Request): ReturnType<typeof spread> {
  const { method, size } = request;
  const dtype = dtypeOf(request);
  const options = { ...request.options, ...(dtype !== undefined && { dtype }), ...(size && { size }) };
  const hasOptions = Object.keys(options).length > 0;
  if (method.name === 'bytes' && hasOptions) throw new Error('bytes takes a length and nothing else');
  const shuffles = method.name === 'shuffle';
  const parameters = request.parameters
    .slice(0, method.parameters.length)
    .map((value) => (shuffles ? copyOf(value) : value));
  const draw = Reflect.get(rng, SIZED[method.name] ?? camelCase(method.name)) as (...args: unknown[]) => unknown;
  const result = draw.apply(rng, hasOptions ? [...parameters, options] : parameters);
  return spread(shuffles ? parameters[0] : result);
}

function copyOf(value: unknown): unknown {
  return Array.isArray(value) ? value.map(copyOf) : value;
}

/**
 * How many leading axes of the size can be cut up: those that no parameter reaches. None can where a method carries
 * something from each value to the next, or where the size does not hold the parameters, which `integers` allows.
 */
function freeAxes({ method, parameters, size = [], options }: Request): number {
  const carries =
    options.replace === false || options.method === 'count' || /^(bool|u?int(8|16))$/.test(String(options.dtype));
  if (carries || (options.axis ?? 0) !== 0 || size.includes(0)) return 0;
  if (method.gives === 'items' && !WHOLE_PARAMETERS.includes(method.name)) return 0;
  if (WHOLE_PARAMETERS.includes(method.name)) return size.length;
  const shapes = parameters.map((value, i) =>
    method.name === 'multinomial' && i === 1 ? shapeOf(value).slice(0, -1) : shapeOf(value),
  );
  const held = shapes.every((shape) =>
    shape.every((length, axis) => length === 1 || length === size.at(axis - shape.length)),
  );
  return held ? Math.max(0, size.length - Math.max(0, ...shapes.map((shape) => shape.length))) : 0;
}

export function* piecesOf(
  first: Values,
  done: number,
  total: number,
  step: number,
  draw: (count: number) => Values,
): Iterable<Values> {
  yield first;
  for (let start = done; start < total; start += step) yield draw(Math.min(step, total - start));
}

/** @param batch - About how many values a piece holds: a multiple of 4. */
export function drawInBatches(rng: object, request: Request, batch = BATCH): Batches {
  const { method, parameters, size = [], options } = request;
  const descr = descrOf(request);
  const length = parameters[0] as number;
  if (method.name === 'bytes' && Number.isSafeInteger(length) && length > batch) {
    const draw = (count: number): Values => call(rng, { ...request, parameters: [count] }).values;
    return { shape: [length], descr, pieces: piecesOf(draw(batch), batch, length, batch, draw) };
  }

  const free = freeAxes(request);
  const [leading, trailing] = [size.slice(0, free), size.slice(free)];
  const total = countOf(leading);
  if (total <= 1) {
    const { shape, values } = call(rng, request);
    return { shape, descr, pieces: [values] };
  }
  const draw = (count: number): ReturnType<typeof spread> => call(rng, { ...request, size: [count, ...trailing] });
  // One row shows how wide the rows are. Each call reads its arrays again, so a piece is no smaller than they are.
  const row = draw(1);
  const read = [...parameters, ...Object.values(options)].map((value) => countOf(shapeOf(value)));
  const step = Math.ceil(Math.max(batch, ...read) / Math.max(1, row.values.length));
  const pieces = piecesOf(row.values, 1, total, step, (count) => draw(count).values);
  return { shape: [...leading, ...row.shape.slice(1)], descr, pieces };
}

/** The same batches, which show each piece to `watch` on its way out. */
export function watched(batches: Batches, watch: (values: Values) => void): Batches {
  function* pieces(): Iterable<Values> {
    for (const values of batches.pieces) {
      watch(values);
      yield values;
    }
  }
  return { ...batches, pieces: pieces() };
}
