import { extname } from 'node:path';
import { pin } from '@samestream/compat';
import { type Command, Option } from 'commander';
import { drawInBatches } from './batches.js';
import { type CallFlags, keywordsOf, withCallOptions } from './call-options.js';
import { asNpy } from './formats/npy.js';
import { asCsv, asJson, asText } from './formats/text.js';
import { print, save } from './output.js';
import { LATEST } from './streams.js';

const FORMATS = { text: asText, json: asJson, csv: asCsv, npy: asNpy };

interface Flags extends CallFlags {
  stream: string;
  legacy?: boolean;
  format?: keyof typeof FORMATS;
  output?: string;
}

function makeGenerator({ stream, legacy, seed, bitGenerator }: Flags): object {
  const np = pin(stream);
  const source = (bitGenerator ? new np[bitGenerator](seed as number) : seed) as number;
  return legacy ? new np.RandomState(source) : np.defaultRng(source);
}

function formatOf({ format, output = '' }: Flags): keyof typeof FORMATS {
  const extension = extname(output).slice(1).toLowerCase();
  return format ?? (Object.hasOwn(FORMATS, extension) ? (extension as keyof typeof FORMATS) : 'text');
}

export function addDraw(program: Command): void {
  withCallOptions(program.command('draw').description("print the numbers of one of NumPy's calls"))
    .option('--stream <id>', 'a NumPy release, or corrected-1', LATEST)
    .option('--legacy', 'use RandomState, as np.random.seed does')
    .addOption(new Option('--format <format>', 'by default, that of the file, or text').choices(Object.keys(FORMATS)))
    .option('-o, --output <file>', 'write to a file')
    .addHelpText(
      'after',
      `
Examples:
  samestream draw normal -1 2 --seed 42 --size 2,3
  samestream draw dirichlet '[0.05,0.05]' --seed 1 --size 3 --stream numpy-1.18
  samestream draw randint 0 10 --legacy --seed 0 --size 5 --format json
  samestream draw standard_normal --seed 1 --size 1000000 --output normals.npy`,
    )
    .action(async (method: string, parameters: unknown[], flags: Flags) => {
      const format = formatOf(flags);
      if (format === 'npy' && !flags.output && process.stdout.isTTY)
        throw new Error('.npy is binary: use --output or a pipe');
      const request = { method, parameters, size: flags.size, options: keywordsOf(flags) };
      const chunks = FORMATS[format](drawInBatches(makeGenerator(flags), request), request);
      await (flags.output ? save(chunks, flags.output) : print(chunks));
    });
}
