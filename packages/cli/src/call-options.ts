// The arguments that describe one call, which draw and identify share.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { countOf } from './batches.js';
import { INPUT_FORMATS, type InputOptions, parseArgument, parseList, pathOf, readArray } from './input/argument.js';
import { type Literal, plain } from './input/literal.js';
import { type Items, toItems } from './items.js';
import type { Method } from './methods.js';

export const BIT_GENERATORS = ['PCG64DXSM', 'PCG64', 'MT19937', 'Philox', 'SFC64'] as const;

export interface CallFlags extends InputOptions {
  seed?: string;
  size?: number[];
  bitGenerator?: (typeof BIT_GENERATORS)[number];
}

export interface Request {
  readonly method: Method;
  readonly parameters: readonly unknown[];
  readonly size: readonly number[] | undefined;
  /** The keywords, without the size. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The first parameter, if it holds things to pick or shuffle. */
  readonly items?: Items;
}

const KEYWORDS = ['dtype', 'endpoint', 'axis', 'method', 'nsample', 'checkValid', 'tol', 'k'];
const ARRAY_KEYWORDS = ['p', 'weights', 'cumWeights', 'counts'];

function asShape(value: unknown): number[] | undefined {
  const lengths = [value].flat();
  if (!lengths.every((length) => Number.isSafeInteger(length) && (length as number) >= 0)) return undefined;
  if (!Number.isSafeInteger(countOf(lengths as number[]))) throw new Error('a size must give fewer than 2^53 values');
  return lengths as number[];
}

function parseSize(text: string): number[] {
  const shape = /^[\s\d.,_e+()[\]]+$/i.test(text) && asShape(plain(parseList(text)));
  if (!shape) throw new InvalidArgumentError('It must be a whole number, or a shape such as 2,3.');
  return shape;
}

const parseValue = (text: string): unknown => plain(parseArgument(text));

export function withCallOptions(command: Command): Command {
  return command
    .argument('<method>', 'its name in Python, or in camelCase; "samestream methods" lists them')
    .argument('[parameters...]', "in Python's order: numbers, lists, - for standard input, or @file")
    .option('--seed <seed>', "an integer of any size, or a list of them; for Python's random, also text")
    .option('--size <shape>', 'how many, or a shape such as 2,3', parseSize)
    .addOption(new Option('--bit-generator <name>', 'the source of bits').choices(BIT_GENERATORS))
    .optionsGroup('Keywords, for the methods that have them:')
    .option('--dtype <name>', 'such as float32 or uint8')
    .option('--endpoint', 'include the upper bound')
    .option('--no-replace', 'pick each item at most once')
    .option('--no-shuffle', 'leave picks in no particular order')
    .option('--p <probabilities>', 'one for each item: a list, - or @file')
    .option('--weights <weights>', 'the same, with any sum')
    .option('--axis <axis>', 'the axis to pick or shuffle along', parseValue)
    .option('--method <name>', 'such as inv, count or cholesky')
    .option('--nsample <count>', 'the items in one sample of select', parseValue)
    .option('--check-valid <action>', 'warn, raise or ignore')
    .option('--tol <tolerance>', 'the tolerance of that check', parseValue)
    .option('--k <count>', "how many, for Python's choices and sample", parseValue)
    .option('--cum-weights <totals>', "for Python's choices")
    .option('--counts <counts>', "for Python's sample")
    .optionsGroup('Reading - and @file:')
    .addOption(new Option('--input-format <format>', 'by default, found from the name and text').choices(INPUT_FORMATS))
    .option('--delimiter <character>', 'what separates cells', (text) => text.replace('\\t', '\t'))
    .option('--header', 'skip the first row')
    .option('--encoding <name>', 'such as windows-1252; UTF-8 and UTF-16 need no flag')
    .optionsGroup('Options:');
}

/** Python's `random` also takes text. */
export function readSeed(text: string, python = false): unknown {
  try {
    const seed = plain(parseList(text)) ?? null;
    return python && typeof seed === 'boolean' ? text : seed;
  } catch {
    if (python) return text;
    throw new Error(`--seed must be an integer or a list of them, got ${JSON.stringify(text)}`);
  }
}

async function readKeywords(flags: CallFlags): Promise<Record<string, unknown>> {
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(flags)) {
    if (KEYWORDS.includes(name) || (['replace', 'shuffle'].includes(name) && !value)) options[name] = value;
    if (!ARRAY_KEYWORDS.includes(name)) continue;
    const path = pathOf(value);
    options[name] = plain(path === undefined ? parseList(value) : await readArray(path, 'numbers', flags));
  }
  return options;
}

/** As in NumPy, one parameter more is the size, and those of rand and randn are the size. */
function withSize(request: Request): Request {
  const { method, parameters, size } = request;
  const lengths = method.parameters[0] === '*lengths';
  const spare = parameters.slice(lengths ? 0 : method.parameters.length);
  if (spare.every((value) => value === undefined)) return request;
  if (size) throw new Error(`${method.name}: the size is given twice, as a last parameter and as --size`);
  const shape = asShape(lengths ? spare : spare.length === 1 && spare[0]);
  if (!shape) {
    const takes = lengths ? 'the length of each axis' : [...method.parameters, 'a size of whole numbers'].join(', ');
    throw new Error(`${method.name} takes ${takes}, and nothing more`);
  }
  return { ...request, parameters: parameters.slice(0, -spare.length), size: shape };
}

export async function readRequest(method: Method, texts: readonly string[], flags: CallFlags): Promise<Request> {
  const picks = method.gives === 'items';
  const values: Literal[] = [];
  for (const text of texts) {
    const path = pathOf(text);
    const kind = picks && values.length === 0 ? 'items' : 'numbers';
    values.push(path === undefined ? parseArgument(text) : await readArray(path, kind, flags));
  }
  const python = method.api === 'Random';
  const given = python && typeof values[0] === 'string' ? [...values[0]] : values[0];
  const items = picks && Array.isArray(given) ? toItems(given, python ? 'list' : 'array') : undefined;
  const parameters = values.map((value, i) => (items && i === 0 ? items.values : plain(value)));
  return withSize({ method, parameters, size: flags.size, options: await readKeywords(flags), items });
}
