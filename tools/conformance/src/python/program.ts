// Programs for Python's random module, as JSON that python/record_random.py runs too.
import type { Random } from '@samestream/python';
import { bytesOf, digestOf } from '../digest.js';

/** JSON, with tags for a bigint, NaN or an infinity, bytes, and the list 0, 1, …, n − 1. */
export type Value =
  number | string | null | Value[] | { big: string } | { float: string } | { bytes: number[] } | { list: number };

export interface Call {
  method: string;
  /** A second argument of `shuffle` stands for the generator's own `random`. */
  args?: Value[];
  keywords?: Record<string, Value>;
  times?: number;
}

/** The calls are made on a generator that was seeded with 0. */
export interface Program {
  id: string;
  calls: Call[];
}

export function big(value: bigint): Value {
  return { big: String(value) };
}

function decode(value: Value): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(decode);
  if ('big' in value) return BigInt(value.big);
  if ('float' in value) return Number(value.float);
  return 'bytes' in value ? Uint8Array.from(value.bytes) : Array.from({ length: value.list }, (_, i) => i);
}

/** Any result as doubles. */
function flatten(value: unknown, into: number[]): void {
  if (typeof value === 'string') for (const letter of value) into.push(letter.codePointAt(0) ?? 0);
  else if (typeof value === 'bigint' && (value > 2n ** 53n || value < -(2n ** 53n))) flatten(value.toString(16), into);
  else if (typeof value === 'number' || typeof value === 'bigint') into.push(Number(value));
  else for (const item of (value ?? []) as Iterable<unknown>) flatten(item, into);
}

/** The results of a call, or undefined if it is refused. */
export function perform(random: Random, { method, args = [], keywords, times = 1 }: Call): number[] | undefined {
  const given = args.map(decode);
  if (keywords) given.push(Object.fromEntries(Object.entries(keywords).map(([name, value]) => [name, decode(value)])));
  if (method === 'shuffle' && given.length > 1) given[1] = () => random.random();
  const values: number[] = [];
  try {
    for (let i = 0; i < times; i++) {
      const result: unknown = Reflect.apply(Reflect.get(random, method), random, given);
      flatten(method === 'shuffle' ? given[0] : result, values);
    }
  } catch (error) {
    if ((error as { code?: string }).code?.startsWith('ERR_')) return undefined;
    throw error;
  }
  return values;
}

export function digestValues(values: number[] | undefined): string {
  return values ? digestOf([bytesOf(values, 'float')]) : 'error';
}
