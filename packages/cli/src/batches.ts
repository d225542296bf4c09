// Draws a result piece by piece, wherever the pieces give the numbers of one call.
import { NdArray } from '@samestream/compat';

export type Values = ArrayLike<unknown>;

export interface Batches {
  readonly shape: readonly number[];
  /** Drawn already, so that bad arguments fail before anything is written. */
  readonly first: Values;
  readonly rest: Iterable<Values>;
}

export interface Request {
  readonly method: string;
  readonly parameters: readonly unknown[];
  readonly size: readonly number[] | undefined;
  readonly options: Readonly<Record<string, unknown>>;
}

/** A multiple of 4, so that pieces of `bytes` end with a word. */
const BATCH = 0x4000;

const NOT_DRAWS = ['clone', 'spawn', 'seed', 'getState', 'setState', 'toJSON'];
const COUNTS =
  'integers randint randomIntegers tomaxint binomial negativeBinomial poisson zipf geometric logseries hypergeometric multinomial multivariateHypergeometric'.split(
    ' ',
  );
const PICKS = ['choice', 'select', 'permutation'];
/** Their array parameters describe one draw, and do not broadcast. */
const WHOLE_PARAMETERS = ['choice', 'select', 'dirichlet', 'multivariateNormal', 'multivariateHypergeometric'];

const countOf = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

function shapeOf(value: unknown): number[] {
  return Array.isArray(value) ? [value.length, ...shapeOf(value[0])] : [];
}

function spread(result: unknown): { shape: readonly number[]; values: Values } {
  if (result instanceof NdArray) return { shape: result.shape, values: result.data };
  if (ArrayBuffer.isView(result)) return { shape: [(result as Uint8Array).length], values: result as Uint8Array };
  const values = [result].flat(32);
  if (values.length !== countOf(shapeOf(result))) throw new Error('the items must form a rectangular array');
  return { shape: shapeOf(result), values };
}

/** Integers are drawn as NumPy's int64, so that none is too large to print. */
function call(rng: object, { method, parameters, size, options }: Request): ReturnType<typeof spread> {
  const draw: unknown = NOT_DRAWS.includes(method) || method in Object.prototype ? undefined : Reflect.get(rng, method);
  if (typeof draw !== 'function') {
    const hint = rng.constructor.name === 'Generator' ? '; --legacy gives the methods of RandomState' : '';
    throw new Error(`${rng.constructor.name} has no method ${JSON.stringify(method)}${hint}`);
  }
  const counts = COUNTS.includes(method) || (PICKS.includes(method) && !Array.isArray(parameters[0]));
  const all = { ...(counts && { dtype: 'int64' }), ...options, ...(size && { size }) };
  const hasOptions = Object.keys(all).length > 0;
  if (method === 'bytes' && (hasOptions || parameters.length > 1))
    throw new Error('bytes takes a length and nothing else');
  try {
    const result: unknown = draw.apply(rng, hasOptions ? [...parameters, all] : parameters);
    return spread(method === 'shuffle' ? parameters[0] : result);
  } catch (error) {
    // As in NumPy, one parameter too many is the size. The library takes it there only when no options follow.
    if (size || !(error instanceof TypeError && error.message.includes('must end with a size'))) throw error;
    return spread(draw.call(rng, ...parameters.slice(0, -1), { ...all, size: parameters.at(-1) }));
  }
}

/** How many leading axes of the size can be cut up. Some methods carry something from each value to the next. */
function freeAxes({ method, parameters, size = [], options }: Request): number {
  const carries =
    options.replace === false || options.method === 'count' || /^(bool|u?int(8|16))$/.test(String(options.dtype));
  if (carries || (options.axis ?? 0) !== 0) return 0;
  const depths = parameters.map((value, i) => shapeOf(value).length - (method === 'multinomial' ? i : 0));
  return size.length - (WHOLE_PARAMETERS.includes(method) ? 0 : Math.max(0, ...depths));
}

/** Spells the methods that take lengths as parameters in the way of all the others. */
function withSize(request: Request): Request {
  const { method, parameters, size } = request;
  if ((method !== 'rand' && method !== 'randn') || (size && parameters.length > 0)) return request;
  if (!parameters.every((length) => Number.isSafeInteger(length) && (length as number) >= 0)) return request;
  const shape = parameters.length > 0 ? (parameters as number[]) : size;
  return { ...request, method: method === 'rand' ? 'random' : 'standardNormal', parameters: [], size: shape };
}

function* pieces(start: number, total: number, step: number, draw: (count: number) => Values): Iterable<Values> {
  for (let done = start; done < total; done += step) yield draw(Math.min(step, total - done));
}

export function drawInBatches(rng: object, given: Request): Batches {
  const request = 'rand' in rng ? withSize(given) : given;
  const { method, parameters, size = [] } = request;
  const [length] = parameters;
  if (method === 'bytes' && parameters.length === 1 && Number.isSafeInteger(length) && (length as number) > BATCH) {
    const draw = (count: number): Values => call(rng, { ...request, parameters: [count] }).values;
    return { shape: [length as number], first: draw(BATCH), rest: pieces(BATCH, length as number, BATCH, draw) };
  }

  const free = Math.max(0, freeAxes(request));
  const [leading, trailing] = [size.slice(0, free), size.slice(free)];
  const total = countOf(leading);
  if (!Number.isSafeInteger(countOf(size))) throw new Error('--size must give fewer than 2^53 values');
  if (total <= 1) {
    const { shape, values } = call(rng, request);
    return { shape, first: values, rest: [] };
  }
  const draw = (count: number): ReturnType<typeof spread> => call(rng, { ...request, size: [count, ...trailing] });
  // One row shows how wide the rows are.
  const row = draw(1);
  const step = Math.ceil(BATCH / Math.max(1, row.values.length));
  const rest = pieces(1, total, step, (count) => draw(count).values);
  return { shape: [...leading, ...row.shape.slice(1)], first: row.values, rest };
}
