// One line of the benchmark, and how a call that is written as data becomes both sides of it.
import { pin } from '@samestream/compat';
import * as generator from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { ownLoop } from './timing.js';

export type Task = () => unknown;

export interface Row {
  readonly name: string;
  /** How many values one run makes. */
  readonly count: number;
  /** Sets up our side. */
  ours(): Task;
  /** An expression over the names in python/timer.py, and how many calls make a run; or a JavaScript library's run. */
  readonly peer: { readonly python: string; readonly calls: number } | (() => Task);
  /** What it calls, for the test that no method is missing. */
  readonly call?: Call;
}

export interface Call {
  readonly api: 'Generator' | 'RandomState';
  readonly method: string;
  readonly args: readonly unknown[];
  readonly options?: Readonly<Record<string, unknown>>;
  /** The size, which comes last if there are no options. */
  readonly size?: number;
  /** How many values it makes, if that is not its size. */
  readonly count?: number;
  readonly bits?: 'PCG64' | 'PCG64DXSM' | 'MT19937' | 'Philox' | 'SFC64';
  readonly stream?: string;
}

/** An array argument, which each side makes for itself. */
export class Made {
  constructor(
    readonly label: string,
    readonly make: () => unknown,
    readonly python: string,
  ) {}
}

/** Values from `first` to `last` in no simple order. They are integers if the steps between them are. */
export function scattered(first: number, last: number, length: number): Made {
  const step = (last - first) / 1008;
  const make = (): Float64Array => new Float64Array(length).map((_, i) => first + step * ((i * 389) % 1009));
  const whole = Number.isInteger(first) && Number.isInteger(step);
  return new Made(`${first}…${last}`, make, `scattered(${first}, ${step}, ${length}, ${python(whole)})`);
}

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** NumPy has these as functions of its module, and not as methods. */
const ALIASES = ['ranf', 'sample'];

function python(value: unknown): string {
  if (value instanceof Made) return value.python;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return Array.isArray(value) ? `np.array(${JSON.stringify(value)})` : JSON.stringify(value);
}

function label(value: unknown): string {
  return value instanceof Made ? value.label : JSON.stringify(value).replaceAll('"', '').replaceAll(',', ', ');
}

/** NumPy's other methods give int64 unasked. */
const HAS_DTYPE = /^(integers|randint|random|standard)/;

function inPython({ api, method, args, options = {}, size, bits }: Call): string {
  const seed = bits ? `np.random.${bits}(1)` : '1';
  const rng = `np.random.${api === 'Generator' ? 'default_rng' : api}(${seed})`;
  const keywords = Object.entries({ size, ...options })
    .filter(([name, value]) => value !== undefined && (name !== 'dtype' || HAS_DTYPE.test(method)))
    .map(([name, value]) => `${snakeCase(name)}=${python(value)}`);
  return `partial(${[`${rng}.${snakeCase(ALIASES.includes(method) ? 'randomSample' : method)}`, ...args.map(python), ...keywords].join(', ')})`;
}

export function generatorFor({ api, bits, stream }: Pick<Call, 'api' | 'bits' | 'stream'>): object {
  const np = stream ? pin(stream) : { ...generator, RandomState };
  const seed = (bits ? new np[bits](1) : 1) as number;
  return api === 'Generator' ? np.defaultRng(seed) : new np.RandomState(seed);
}

function inJavaScript(call: Call, calls: number): Task {
  const { method, options, size } = call;
  const made = (value: unknown): unknown => (value instanceof Made ? value.make() : value);
  const last = options
    ? Object.fromEntries(Object.entries({ size, ...options }).map(([name, value]) => [name, made(value)]))
    : size;
  const args = [...call.args.map(made), ...(last === undefined ? [] : [last])];
  const names = Object.fromEntries(args.map((arg, i) => [`arg${i}`, arg]));
  return ownLoop(calls, `last = rng.${method}(${Object.keys(names).join()})`, { rng: generatorFor(call), ...names });
}

export function nameOf({ api, method, args, options = {}, bits, stream }: Call): string {
  const keywords = Object.entries(options).map(([name, value]) => `${name}: ${label(value)}`);
  const notes = [bits, stream]
    .filter(Boolean)
    .map((note) => `, ${note}`)
    .join('');
  return `${api === 'RandomState' ? 'legacy ' : ''}${method}(${[...args.map(label), ...keywords].join(', ')})${notes}`;
}

/** The same call in NumPy. One run makes it `calls` times. */
export function besideNumpy(call: Call, calls = 1): Row {
  return {
    name: calls > 1 ? `${nameOf(call)} × ${call.size}` : nameOf(call),
    count: calls * (call.count ?? call.size ?? 1),
    ours: () => inJavaScript(call, calls),
    peer: { python: inPython(call), calls },
    call,
  };
}
