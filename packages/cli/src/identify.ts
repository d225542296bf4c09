import { identify, type Match, type Sighting } from '@samestream/compat';
import type { Command } from 'commander';
import { type CallFlags, readRequest, readSeed, withCallOptions } from './call-options.js';
import { camelCase, findMethod } from './methods.js';
import { printJson, printLines } from './output.js';
import { ranges } from './streams.js';

interface Flags extends CallFlags {
  values: string[];
  json?: boolean;
}

function described({ api, bitGenerator, streams }: Match): string {
  return `${api}(${bitGenerator ? `${bitGenerator}(seed)` : 'seed'}): ${ranges(streams)}`;
}

export function addIdentify(program: Command): void {
  withCallOptions(program.command('identify').description('find the releases that give published numbers'))
    .requiredOption('--values <numbers>', 'the first numbers, as they were printed', (text) =>
      text
        .replace(/\b(np\.)?(array|float64)\(|,\s*dtype=\w+/g, ' ')
        .split(/[\s,;()[\]]+/)
        .filter(Boolean),
    )
    .option('--json', 'print the matches as JSON')
    .addHelpText(
      'after',
      `
Examples:
  samestream identify rayleigh 1 --seed 1235 --values 0.14141684
  samestream identify rand --seed 0 --values '[0.5488135 0.71518937]'`,
    )
    .action(async (name: string, texts: string[], flags: Flags) => {
      const {
        parameters,
        size,
        options: keywords,
      } = await readRequest(findMethod(name, ['Generator', 'RandomState']), texts, flags);
      const method = camelCase(name);
      const { seed, values, bitGenerator } = flags;
      if (seed === undefined) throw new Error("required option '--seed <seed>' not specified");
      const options = { ...keywords, ...(size && !/^randn?$/.test(name) && { size }) };
      const args = Object.keys(options).length > 0 ? [...parameters, options] : parameters;
      const matches = identify({ seed: readSeed(seed) as Sighting['seed'], method, args, values, bitGenerator });
      if (matches.length === 0) throw new Error('no release gives these numbers as the first from that seed');
      return flags.json ? printJson(matches) : printLines(matches.map(described));
    });
}
