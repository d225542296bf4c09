// Programs as data, and how to run one. The format is described in docs/architecture.md.
import * as bitGenerators from '@samestream/bit-generators';
import { NdArray } from '@samestream/bit-generators';
import { defaultRng, Generator } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';

export interface Step {
  method: string;
  args?: unknown[];
  options?: Record<string, unknown>;
}

export interface Program {
  id: string;
  class: 'Generator' | 'RandomState' | 'BitGenerator' | 'SeedSequence';
  bitGenerator?: string;
  seed: unknown;
  options?: Record<string, unknown>;
  /** Calls that only move the stream, before those that count. */
  lead?: Step[];
  calls: Step[];
  tolerance?: number;
}

/** What one call gave, in row-major order. */
export interface Drawn {
  shape: number[];
  values: ArrayLike<number | bigint | boolean>;
}

export const UNPINNED: object = { ...bitGenerators, defaultRng, Generator, RandomState };

/** `length` values out of first, first + step, … for 1,009 steps, in no simple order. */
function scatter([first, step, length]: number[]): Float64Array {
  return new Float64Array(length).map((_, i) => first + step * ((i * 389) % 1009));
}

export function decode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(decode);
  const { bigint, float, range, ndarray, scattered } = value as {
    bigint?: string;
    float?: string;
    range?: number[];
    ndarray?: number[];
    scattered?: number[];
  };
  if (bigint !== undefined) return BigInt(bigint);
  if (float !== undefined) return Number(float);
  if (scattered) return scatter(scattered);
  const shape = range ?? ndarray;
  if (!shape) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, decode(item)]));
  const counted = new NdArray(
    new Float64Array(shape.reduce((a, b) => a * b, 1)).map((_, i) => i),
    shape,
  );
  return range ? counted.toArray() : counted;
}

function drawnFrom(result: unknown): Drawn {
  if (result instanceof NdArray) return { shape: result.shape, values: result.data };
  if (typeof result !== 'object') return { shape: [], values: [result as number] };
  const shape: number[] = [];
  for (let level = result as unknown[]; typeof level === 'object'; level = level[0] as unknown[])
    shape.push(level.length);
  return { shape, values: Array.isArray(result) ? result.flat(shape.length) : (result as Float64Array) };
}

type Target = Record<string, (...args: unknown[]) => unknown>;

function begin(api: object, program: Program): Target {
  const make = (name: string, ...args: unknown[]): Target => Reflect.construct(Reflect.get(api, name), args);
  const seed = decode(program.seed);
  if (program.bitGenerator) {
    const bits = make(program.bitGenerator, seed);
    return program.class === 'BitGenerator' ? bits : make(program.class, bits);
  }
  if (program.class === 'Generator') return (api as Target).defaultRng(seed) as Target;
  return program.options ? make(program.class, seed, decode(program.options)) : make(program.class, seed);
}

/** `api` is a pin, or {@link UNPINNED}. */
export function run(api: object, program: Program): Drawn[] {
  let target = begin(api, program);
  for (const { method, args = [] } of program.lead ?? []) target[method](...args);
  return program.calls.flatMap(({ method, args = [], options }) => {
    const given = decode(options ? [...args, options] : args) as unknown[];
    const result = target[method](...given);
    if (method === 'spawn' || method === 'jumped') target = [result].flat().at(-1) as Target;
    if (['spawn', 'jumped', 'advance', 'seed'].includes(method)) return [];
    return [drawnFrom(method === 'shuffle' ? given[0] : result)];
  });
}
