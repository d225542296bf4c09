import { identify, type Match, type Sighting } from '@samestream/compat';
import type { Command } from 'commander';
import { type CallFlags, keywordsOf, withCallOptions } from './call-options.js';
import { printJson, printLines } from './output.js';
import { ranges } from './streams.js';
import { parsePrinted } from './values.js';

interface Flags extends CallFlags {
  values: string[];
  json?: boolean;
}

function described({ api, bitGenerator, streams }: Match): string {
  return `${api}(${bitGenerator ? `${bitGenerator}(seed)` : 'seed'}): ${ranges(streams)}`;
}

export function addIdentify(program: Command): void {
  withCallOptions(program.command('identify').description('find the releases that give published numbers'))
    .requiredOption('--values <numbers>', 'the first numbers, as they were printed', parsePrinted)
    .option('--json', 'print the matches as JSON')
    .addHelpText(
      'after',
      `
Examples:
  samestream identify rayleigh 1 --seed 1235 --values 0.14141684
  samestream identify rand --seed 0 --values '[0.5488135 0.71518937]'`,
    )
    .action((method: string, parameters: unknown[], flags: Flags) => {
      const { seed, size, values, bitGenerator } = flags;
      if (seed === undefined) throw new Error("required option '--seed <seed>' not specified");
      const options = { ...keywordsOf(flags), ...(size && { size }) };
      const args = Object.keys(options).length > 0 ? [...parameters, options] : parameters;
      const matches = identify({ seed: seed as Sighting['seed'], method, args, values, bitGenerator });
      if (matches.length === 0) throw new Error('no release gives these numbers as the first from that seed');
      return flags.json ? printJson(matches) : printLines(matches.map(described));
    });
}
