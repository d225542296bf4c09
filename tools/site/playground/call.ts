// Turns the form's texts into one call of the library.
import { isInteger, parse } from 'lossless-json';
import type { Api, Method } from '../src/methods.js';
import type { Form } from './form.js';

export interface Call {
  readonly api: Api;
  readonly stream: string;
  readonly bitGenerator: string;
  readonly seed: unknown;
  readonly method: string;
  /** By name, in order. Those left at their defaults are undefined. */
  readonly args: [name: string, value: unknown][];
  readonly options: { size?: unknown; dtype?: string };
}

function exactNumber(text: string): number | bigint {
  return isInteger(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);
}

/** Numbers and lists, as JSON or Python writes them. Any other text stays text, for the library to refuse. */
export function readValue(text: string): unknown {
  if (text.trim() === '') return undefined;
  try {
    return parse(text.replace(/(?<!\d)\.(?=\d)/g, '0.').replace(/(?<=\d)\.(?!\d)/g, ''), null, exactNumber);
  } catch {
    return text;
  }
}

export function callOf(form: Form, { name, parameters }: Method): Call {
  const args = parameters.map(({ name }, i): [string, unknown] => [name, readValue(form.args[i] ?? '')]);
  while (args.length > 0 && args.at(-1)?.[1] === undefined) args.pop();
  const size = readValue(form.size);
  return {
    api: form.api,
    stream: form.stream,
    bitGenerator: form.bitGenerator,
    seed: readValue(form.seed),
    method: name,
    args,
    options: { ...(size !== undefined && { size }), ...(form.dtype && { dtype: form.dtype }) },
  };
}
