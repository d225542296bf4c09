// Splits a call into its parameters, its size and its options.
import { isData } from './array/data.js';
import { isNdArray } from './array/ndarray.js';
import { readShape, type Shape } from './array/shape.js';
import { failure, invalid, show } from './errors.js';

export type Bag = Readonly<Record<string, unknown>>;

export interface Call {
  readonly method: string;
  /** The parameters that were given, in order. */
  readonly values: readonly unknown[];
  readonly size: Shape | undefined;
  /** Whether the size came as an array, which makes the result an NdArray. */
  readonly shaped: boolean;
  readonly options: Bag;
}

const NO_OPTIONS: Bag = {};

/** Whether a value is an object literal, of this realm or another. */
export function isBag(value: unknown): value is Bag {
  if (typeof value !== 'object' || value === null || isData(value) || isNdArray(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A method's parameters: each with its name, or only how many there are. */
type Parameters = number | readonly (string | { readonly name: string })[];

/** An options object that may be absent. */
export function readOptions(method: string, value: unknown, allowed: readonly string[]): Bag {
  if (value === undefined) return NO_OPTIONS;
  if (!isBag(value)) throw invalid('ERR_INVALID_TYPE', method, 'options', 'be an object', value);
  return checkKeys(method, value, allowed, 0);
}

function checkKeys(method: string, options: Bag, allowed: readonly string[], parameters: Parameters): Bag {
  for (const key in options) {
    if (!allowed.includes(key))
      throw failure('ERR_UNKNOWN_OPTION', method, misplaced(method, key, allowed, parameters));
  }
  return options;
}

/** Python takes any parameter by name, so a key that is no option is most often one of those. */
function misplaced(method: string, key: string, allowed: readonly string[], parameters: Parameters): string {
  const named = typeof parameters !== 'number';
  const names = named ? parameters.map((each) => (typeof each === 'string' ? each : each.name)) : [];
  if (names.includes(key)) {
    return `${key} is a parameter and not an option; pass it by position, as in ${method}(${names.join(', ')})`;
  }
  const known = allowed.length ? `the options are ${allowed.join(', ')}` : 'there are no options';
  return `unknown option ${show(key)}; ${known}${!named && parameters ? ', and parameters go by position' : ''}`;
}

/** The parameters, then a size (if that is among the options) or an options object. */
export function readCall(
  method: string,
  args: readonly unknown[],
  parameters: Parameters,
  allowed: readonly string[],
): Call {
  const count = typeof parameters === 'number' ? parameters : parameters.length;
  let given = args.length;
  while (given > 0 && args[given - 1] === undefined) given--;
  const last = args[given - 1];
  const hasOptions = isBag(last);
  const options = hasOptions ? checkKeys(method, last, allowed, parameters) : NO_OPTIONS;
  const hasSize = !hasOptions && given === count + 1 && allowed.includes('size');
  if (hasOptions || hasSize) given--;
  if (given > count) {
    const ending = allowed.includes('size')
      ? 'either a size or one options object (which may hold the size)'
      : 'one options object';
    const rule = `end with ${ending} after ${count} parameter${count === 1 ? '' : 's'}`;
    throw invalid('ERR_INVALID_TYPE', method, 'the arguments', rule, args.slice(0, given + (hasOptions ? 1 : 0)));
  }
  const size = hasSize ? last : options.size;
  return {
    method,
    values: args.slice(0, given),
    size: size === undefined ? undefined : readShape(method, 'size', size),
    shaped: isData(size),
    options,
  };
}

export function readFlag(method: string, options: Bag, name: string, fallback: boolean): boolean {
  const value = options[name] === undefined ? fallback : options[name];
  if (typeof value !== 'boolean') throw invalid('ERR_INVALID_TYPE', method, name, 'be true or false', value);
  return value;
}

/** One of a few words, the first of which is the default. */
export function readWord<Word extends string>(
  method: string,
  name: string,
  value: unknown,
  words: readonly Word[],
): Word {
  if (value === undefined) return words[0];
  if (words.includes(value as Word)) return value as Word;
  const code = typeof value === 'string' ? 'ERR_OUT_OF_RANGE' : 'ERR_INVALID_TYPE';
  throw invalid(code, method, name, `be ${words.map((word) => `'${word}'`).join(' or ')}`, value);
}
