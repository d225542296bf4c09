import { type Investigation, investigate, type Match, type Sighting } from '@samestream/compat';
import type { Command } from 'commander';
import { type CallFlags, readRequest, readSeed, withCallOptions } from './call-options.js';
import { pathOf } from './input/argument.js';
import { readText } from './input/decode.js';
import { say } from './messages.js';
import { apisWith, findMethod } from './methods.js';
import { printJson, printLines } from './output.js';
import { ranges } from './streams.js';

interface Flags extends CallFlags {
  values: string;
  json?: boolean;
}

/** Values that were not quoted arrive as several arguments. They end at the next flag, or at the method's name. */
export function withValuesJoined(args: readonly string[]): string[] {
  const start = args.findIndex((arg) => /^--values($|=)/.test(arg)) + 1;
  const first = args[start - 1] === '--values' ? start : start - 1;
  if (start === 0 || first === args.length || /\S\s|^@|^-$|^\[.*\]$/.test(args[first])) return [...args];
  const named = args.slice(0, start).some((arg) => apisWith(arg).length > 0);
  const ends = (arg: string): boolean => /^--[a-z]/.test(arg) || (!named && apisWith(arg).length > 0);
  let end = first + 1;
  while (end < args.length && !ends(args[end])) end++;
  return [...args.slice(0, first), args.slice(first, end).join(' '), ...args.slice(end)];
}

function described({ api, bitGenerator, dtype, streams }: Match): string {
  const maker = `${api === 'Random' ? 'random.Random' : api}(${bitGenerator ? `${bitGenerator}(seed)` : 'seed'})`;
  return `${maker}${dtype ? ` with dtype ${dtype}` : ''}: ${ranges(streams)}`;
}

function whatWasRead({ read }: Investigation): string {
  const count = read.filter((word) => word !== '...').length;
  const shown = read.length > 12 ? [...read.slice(0, 8), `(${read.length - 11} more)`, ...read.slice(-3)] : read;
  return `${count} ${count > 1 ? 'values' : 'value'}: ${shown.join(' ')}`;
}

function missOf(found: Investigation): string {
  const { ambiguity, nearest } = found;
  const verdict =
    ambiguity ?? `no release gives these numbers as the first from that seed. Read ${whatWasRead(found)}.`;
  return nearest ? `${verdict} ${nearest.message}: ${nearest.matches.map(described).join('; ')}` : verdict;
}

async function identify(name: string, texts: string[], flags: Flags): Promise<void> {
  if (flags.seed === undefined) throw new Error("required option '--seed <seed>' not specified");
  // RandomState's sample takes only a size, and Python's takes a population and a count.
  const python = name === 'sample' && (texts.length > 1 || 'k' in flags);
  const method = findMethod(name, python ? ['Random'] : ['Generator', 'RandomState', 'Random']);
  const { parameters, size, options: keywords } = await readRequest(method, texts, flags);
  const lengths = method.parameters[0] === '*lengths';
  const options = { ...keywords, ...(size && !lengths && { size }) };
  const args = [...(lengths ? (size ?? []) : parameters), ...(Object.keys(options).length > 0 ? [options] : [])];
  const path = pathOf(flags.values);
  const found = investigate({
    seed: readSeed(flags.seed, apisWith(name).includes('Random')) as Sighting['seed'],
    method: method.name,
    args,
    values: path === undefined ? flags.values : await readText(path, flags.encoding),
    bitGenerator: flags.bitGenerator,
  });
  if (found.matches.length === 0) throw new Error(missOf(found));
  if (process.stderr.isTTY) say(`read ${whatWasRead(found)}`);
  return flags.json ? printJson(found.matches) : printLines(found.matches.map(described));
}

export function addIdentify(program: Command): void {
  withCallOptions(program.command('identify').description('find the releases that give published numbers'))
    .requiredOption('--values <text>', 'the first values as they were printed, - or @file')
    .option('--json', 'print the matches as JSON')
    .addHelpText(
      'after',
      `
Examples:
  samestream identify rayleigh 1 --seed 1235 --values 0.14141684
  samestream identify rand --seed 0 --values '[0.5488135 0.71518937]'
  samestream identify randint 1 100 --seed 42 --values 82 15 4 95`,
    )
    .action(identify);
}
