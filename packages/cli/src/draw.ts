import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { Random } from '@samestream/python';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Batches, drawInBatches, watched } from './batches.js';
import { type Request, readRequest, withCallOptions } from './call-options.js';
import { asNpy } from './formats/npy.js';
import { asCsv, asJson, asLines, asText, asTsv } from './formats/text.js';
import { freshSeed, fromSeed, fromState, type GeneratorFlags, type Start } from './generators.js';
import { Histogram } from './histogram.js';
import { pathOf } from './input/argument.js';
import { say } from './messages.js';
import { findMethod } from './methods.js';
import { type Chunks, printLines, save } from './output.js';
import { withProgress } from './progress.js';
import { drawRepeatedly } from './python.js';
import { LATEST } from './streams.js';

const FORMATS = { text: asText, json: asJson, csv: asCsv, tsv: asTsv, npy: asNpy };
type Format = keyof typeof FORMATS;

/** Text under one of these names would be a broken file. */
const FOREIGN = /^(npz|zip|gz|bz2|xz|zst|xlsx?|ods|parquet|feather|arrow|pkl|pickle|h5|hdf5|mat|pt|safetensors)$/;

interface Flags extends GeneratorFlags {
  format?: Format;
  output?: string;
  saveState?: string;
  histogram?: boolean;
  bins?: number;
}

function formatOf({ format, output = '-', histogram }: Flags): Format {
  if (output === '-' && histogram && (format ?? 'text') !== 'text')
    throw new Error('--histogram is text; for the values too, give --output');
  if (output === '-' && format === 'npy' && process.stdout.isTTY)
    throw new Error('.npy is binary: use --output or a pipe');
  const extension = extname(output).slice(1).toLowerCase();
  if (!format && FOREIGN.test(extension))
    throw new Error(`cannot write .${extension}; use .npy, .json, .csv, .tsv or .txt, or give --format`);
  return format ?? (Object.hasOwn(FORMATS, extension) ? (extension as Format) : 'text');
}

/** Numbers that are printed but whose state is lost would be printed again by the next run. */
function checkCanSave({ saveState: path, output = '-' }: Flags): void {
  if (path === undefined) return;
  if (resolve(path) === resolve(output)) throw new Error('--save-state and --output must go to different places');
  if (existsSync(path) && statSync(path).isDirectory()) throw new Error(`--save-state ${path} is a folder`);
  accessSync(dirname(path), constants.W_OK);
}

function parseBins(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 999.');
}

function batchesOf(rng: object, request: Request): Batches {
  return rng instanceof Random ? drawRepeatedly(rng, request) : drawInBatches(rng, request);
}

/** Takes its first look at the values on a copy of the generator. */
async function histogramOf(rng: Start['rng'], request: Request, bins?: number): Promise<Histogram> {
  const batches = batchesOf(rng.clone(), request);
  const histogram = new Histogram(batches.descr, bins);
  await withProgress(batches, async ({ pieces }) => {
    for (const values of pieces) histogram.measure(values);
  });
  return histogram;
}

async function write(
  batches: Batches,
  encode: (batches: Batches) => Chunks,
  { output = '-' }: Flags,
  histogram?: Histogram,
): Promise<void> {
  if (!histogram) {
    const work = (shown: Batches): Promise<void> => save(encode(shown), output);
    // A bar would be lost among the numbers.
    return output === '-' && process.stdout.isTTY ? work(batches) : withProgress(batches, work);
  }
  await withProgress(batches, async (shown) => {
    const count = histogram.count.bind(histogram);
    if (output !== '-') return save(encode(watched(shown, count)), output);
    for (const values of shown.pieces) count(values);
  });
  await printLines(histogram.lines());
}

async function draw(name: string, texts: string[], flags: Flags): Promise<void> {
  const format = formatOf(flags);
  checkCanSave(flags);
  const seed = flags.seed ?? freshSeed(flags);
  const { api, rng } = flags.state === undefined ? fromSeed(seed, flags) : await fromState(flags.state, flags);
  const request = await readRequest(findMethod(name, [api]), texts, flags);
  const histogram = flags.histogram ? await histogramOf(rng, request, flags.bins) : undefined;
  const batches = batchesOf(rng, request);
  if (flags.seed === undefined && flags.state === undefined) say(`to repeat this run, add --seed ${seed}`);

  const lines = format === 'text' && request.items && pathOf(texts[0]) !== undefined && batches.shape.length <= 1;
  const terminal = (flags.output ?? '-') === '-' && process.stdout.isTTY;
  try {
    await write(batches, lines ? (given) => asLines(given, terminal) : FORMATS[format], flags, histogram);
  } catch (error) {
    if (flags.saveState === undefined || (error as { code?: string }).code !== 'EPIPE') throw error;
    throw new Error('the output was closed early, so the state was not saved');
  }
  if (flags.saveState !== undefined) await save([`${JSON.stringify(rng)}\n`], flags.saveState);
}

export function addDraw(program: Command): void {
  withCallOptions(program.command('draw').description('print the numbers of one call'))
    .option(
      '--stream <id>',
      `a NumPy release, perhaps with +fma, corrected-1, or a Python such as python-3.12 (default: ${LATEST})`,
    )
    .option('--legacy', 'use RandomState, as np.random.seed does')
    .addOption(
      new Option('--state <file>', 'go on from a saved state, or one from Python').conflicts(['seed', 'bitGenerator']),
    )
    .option('--save-state <file>', 'save the state after the last value')
    .addOption(new Option('--format <format>', 'by default, that of the file, or text').choices(Object.keys(FORMATS)))
    .option('-o, --output <file>', 'write to a file')
    .option('--histogram', 'print a histogram instead of the values')
    .addOption(
      new Option('--bins <count>', 'the bars of the histogram').argParser(parseBins).implies({ histogram: true }),
    )
    .addHelpText(
      'after',
      `
Examples:
  samestream draw normal -1 2 --seed 42 --size 2,3
  samestream draw dirichlet '[0.05,0.05]' --seed 1 --size 3 --stream numpy-1.18
  samestream draw randint 0 10 --legacy --seed 0 --size 5 --format json
  samestream draw standard_normal --seed 1 --size 1000000 --output normals.npy
  samestream draw permutation - --seed 1 < names.txt
  samestream draw randint 1 100 --seed 42 --size 4 --stream python-3.12
  samestream draw gamma 2 --size 100000 --histogram`,
    )
    .action(draw);
}
