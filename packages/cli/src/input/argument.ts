// Reads one argument: typed on the command line, from standard input (-) or from a file (@name).
import { extname } from 'node:path';
import { excerpt, warn } from '../messages.js';
import { nameOf, readText } from './decode.js';
import { type Literal, parseLiteral } from './literal.js';
import { readItemTable, readNumberTable, type TableOptions } from './table.js';

export const INPUT_FORMATS = ['lines', 'csv', 'json'] as const;
type InputFormat = (typeof INPUT_FORMATS)[number];

export interface InputOptions extends TableOptions {
  readonly encoding?: string;
  readonly inputFormat?: InputFormat;
}

/** The file that an argument names, if it names one. */
export function pathOf(argument: string): string | undefined {
  if (argument === '-') return argument;
  return argument.startsWith('@') ? argument.slice(1) : undefined;
}

export function parseArgument(text: string): Literal {
  try {
    return parseLiteral(text);
  } catch (error) {
    const forms = `a number, a JSON array or Python list such as "['a', 'b']", - or @file`;
    throw new Error(`${excerpt(text.trim())} must be ${forms}: ${(error as Error).message}`);
  }
}

/** Also takes 1,2 for [1,2]. */
export function parseList(text: string): Literal {
  return parseArgument(text.includes(',') && !/^\s*[[(a-z]/.test(text) ? `[${text}]` : text);
}

function readLines(text: string, { header }: InputOptions, name: string): string[] {
  const lines = text.split(/\r\n?|\n/).slice(header ? 1 : 0);
  while (lines.at(-1)?.trim() === '') lines.pop();
  if (lines.includes('')) warn(`${name}: empty lines count as items`);
  return lines;
}

/** One list is JSON, but a list on each line is lines, and so is a log whose lines start with a bracket. */
function formatOf(text: string, path: string, { delimiter }: InputOptions): InputFormat {
  const extension = extname(path).toLowerCase();
  if (extension === '.json') return 'json';
  if (delimiter !== undefined || extension === '.csv' || extension === '.tsv') return 'csv';
  const whole = text.trim();
  const oneLine = !/[\r\n]/.test(whole);
  if (whole.startsWith('[')) return oneLine || !/^\[.*\].*(?<![,\s])\s*[\r\n]\[/.test(whole) ? 'json' : 'lines';
  return oneLine && extension !== '.txt' ? 'csv' : 'lines';
}

/** Items may be any text; everything else in a file must be numbers. */
export async function readArray(path: string, kind: 'items' | 'numbers', options: InputOptions): Promise<Literal> {
  const [name, text] = [nameOf(path), await readText(path, options.encoding)];
  if (text.trim() === '') throw new Error(`${name} is empty`);
  const format = options.inputFormat ?? formatOf(text, path, options);
  try {
    if (format === 'json') return parseLiteral(text);
    if (kind === 'numbers') return readNumberTable(text, options, name);
    return format === 'csv' ? readItemTable(text, options, name) : readLines(text, options, name);
  } catch (error) {
    const advice = format === 'json' && !options.inputFormat ? '; if it is not JSON, give --input-format' : '';
    throw new Error(`${name}: ${(error as Error).message}${advice}`);
  }
}
