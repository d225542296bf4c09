// Runs a call of a distribution of single numbers: checks, broadcasts, and loops over its sampler.
import type { Dtype, Source, TypedArray, Whole } from '@samestream/runtime/internal';
import {
  broadcast,
  type Call,
  countOf,
  failure,
  makeOutput,
  readCall,
  readIntegerDtype,
  readWord,
  requestedShape,
  type Shape,
  show,
  Walker,
  warnOnce,
} from '@samestream/runtime/internal';
import { asNumber } from '../integers/counts.js';
import type { Sampler } from '../samplers/sampler.js';
import { attempt, undone } from './attempt.js';
import { readValue, readValues, type Values } from './parameters.js';
import { obeys } from './rules.js';
import { type Parameter, type Signature, unconstrained } from './signatures.js';

/** Every sampler is called with three values, of which it reads those that it has. */
export type AnySampler = Sampler<Whole[], Whole>;

export const UNIVARIATE_OPTIONS = ['size', 'out', 'dtype'];

function isPlain(parameter: Parameter | undefined, value: unknown): value is number | undefined {
  if (value === undefined) return parameter === undefined || parameter.fallback !== undefined;
  return typeof value === 'number' && parameter !== undefined && obeys(parameter.rule, value);
}

/** A distribution as one stream has it, under the name by which it is called. */
export interface Method {
  readonly name: string;
  readonly signature: Signature;
  readonly sampler: AnySampler;
  /** Whether {@link inspect} has anything to do. */
  readonly inspected: boolean;
}

export function methodOf(name: string, signature: Signature, sampler: unknown): Method {
  const inspected = signature.joint !== unconstrained || (sampler as AnySampler).fault !== undefined;
  return { name, signature, sampler: sampler as AnySampler, inspected };
}

/** The arguments come one by one so that a call for a single number builds no array. */
export function univariate(
  method: Method,
  source: Source,
  a: unknown,
  b?: unknown,
  c?: unknown,
  d?: unknown,
  e?: unknown,
): unknown {
  const { parameters, discrete } = method.signature;
  const first = parameters.length > 0 ? parameters[0] : undefined;
  const second = parameters.length > 1 ? parameters[1] : undefined;
  const third = parameters.length > 2 ? parameters[2] : undefined;
  if (d === undefined && e === undefined && isPlain(first, a) && isPlain(second, b) && isPlain(third, c)) {
    return drawOne(method, source, a ?? first?.fallback ?? 0, b ?? second?.fallback ?? 0, c ?? 0);
  }
  const call = readCall(method.name, [a, b, c, d, e], parameters.length, UNIVARIATE_OPTIONS);
  const dtype = discrete ? readIntegerDtype(call) : readWord(method.name, 'dtype', call.options.dtype, ['float64']);
  return drawCall(call, method, source, dtype);
}

/** Applies the rule that ties parameters together, and warns of faults. */
function inspect({ name: method, signature, sampler }: Method, a: Whole, b: Whole, c: Whole): void {
  const broken = signature.joint(a, b, c);
  if (broken !== undefined) {
    const given = signature.parameters.map(({ name }, i) => `${name} = ${show([a, b, c][i])}`);
    throw failure('ERR_OUT_OF_RANGE', method, `${broken}, got ${given.join(', ')}`);
  }
  if (sampler.fault !== undefined) warnOnce(method, sampler.fault(a, b, c));
}

function drawOne(method: Method, source: Source, a: Whole, b: Whole, c: Whole, big = false): Whole {
  const { signature, sampler } = method;
  if (method.inspected) inspect(method, a, b, c);
  source.mark();
  try {
    const drawn = sampler.draw(source, a, b, c);
    const value = big ? BigInt(drawn) : signature.discrete ? asNumber(drawn) : drawn;
    source.unmark();
    return value;
  } catch (thrown) {
    throw undone(source, thrown, method.name, [a, b, c].slice(0, signature.parameters.length));
  }
}

const UNUSED: Values = { data: /* @__PURE__ */ new Float64Array(1), shape: [], wrapped: false };

export function drawCall(call: Call, method: Method, source: Source, dtype: Dtype): unknown {
  const { sampler } = method;
  const { parameters, discrete } = method.signature;
  const given = parameters.map(({ fallback }, i) => (call.values[i] === undefined ? fallback : call.values[i]));
  const requested = requestedShape(call, dtype);
  const big = dtype === 'int64';

  if (given.every((value) => typeof value !== 'object')) {
    const [a = 0, b = 0, c = 0] = parameters.map(({ name, rule }, i) => readValue(call.method, name, rule, given[i]));
    if (!requested) return drawOne(method, source, a, b, c, big);
    inspect(method, a, b, c);
    const { data, result } = makeOutput(call, dtype, requested);
    attempt(source, call, () => {
      if (dtype === 'float64' && sampler.fill?.(source, data as Float64Array, a, b, c)) return;
      repeat(sampler, source, data, big ? BigInt : discrete ? asNumber : undefined, a, b, c);
    });
    return result();
  }

  const values = parameters.map(({ name, rule }, i) => readValues(call.method, name, rule, given[i]));
  const names = parameters.map(({ name }) => name);
  const shapes = values.map(({ shape }) => shape);
  const shape = broadcast(call.method, names, shapes, requested);
  const output = makeOutput(
    call,
    dtype,
    shape,
    values.some(({ wrapped }) => wrapped),
  );
  if (method.inspected) {
    const own = broadcast(call.method, names, shapes);
    eachTuple(values, own, (_, a, b, c) => inspect(method, a, b, c));
  }
  attempt(source, call, () =>
    broadcastDraws(sampler, source, output.data, big ? BigInt : discrete ? asNumber : undefined, values, shape),
  );
  return output.result();
}

type Convert = ((value: Whole) => Whole) | undefined;

function repeat(
  sampler: AnySampler,
  source: Source,
  out: TypedArray,
  convert: Convert,
  a: Whole,
  b: Whole,
  c: Whole,
): void {
  if (convert) for (let i = 0; i < out.length; i++) out[i] = convert(sampler.draw(source, a, b, c));
  else for (let i = 0; i < out.length; i++) out[i] = sampler.draw(source, a, b, c);
}

function broadcastDraws(
  sampler: AnySampler,
  source: Source,
  out: TypedArray,
  convert: Convert,
  values: Values[],
  shape: Shape,
): void {
  eachTuple(values, shape, (i, a, b, c) => {
    const drawn = sampler.draw(source, a, b, c);
    out[i] = convert ? convert(drawn) : drawn;
  });
}

/** Visits the parameters of every element of a shape, in row-major order. */
export function eachTuple(
  [first = UNUSED, second = UNUSED, third = UNUSED]: readonly Values[],
  shape: Shape,
  visit: (index: number, a: Whole, b: Whole, c: Whole) => void,
  count = countOf(shape),
): void {
  const [a, b, c] = [first, second, third].map((values) => new Walker(values.shape, shape));
  for (let i = 0; i < count; i++) visit(i, first.data[a.next()], second.data[b.next()], third.data[c.next()]);
}
