import { readFileSync } from 'node:fs';
import { setWarningHandler } from '@samestream/compat';
import { Command, CommanderError } from 'commander';
import { addDetect } from './detect/detect.js';
import { addDraw } from './draw.js';
import { addIdentify, withValuesJoined } from './identify.js';
import { say, warn } from './messages.js';
import { addMethods } from './methods.js';
import { addDiff, addStreams } from './streams.js';

/**
 * Runs the `samestream` command.
 *
 * @param args - The arguments after the name of the command.
 * @returns The exit code.
 */
export async function main(args: readonly string[]): Promise<number> {
  setWarningHandler((message) => warn(message.replace('samestream: ', '')));
  // A reader such as `head` may close the pipe at any time. Other failures reach whoever is writing.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as {
    version: string;
  };
  const program = new Command('samestream')
    .description("NumPy's random numbers, from any of its releases")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: say })
    .addHelpText(
      'after',
      '\nExample:\n  samestream draw normal 0 1 --seed 42 --size 3\n\nEach command has its own --help, with examples.',
    );
  for (const add of [addDraw, addMethods, addStreams, addDiff, addIdentify, addDetect]) add(program);

  try {
    // The parser would take some negative numbers, such as -inf and -1E3, for flags.
    await program.parseAsync(
      withValuesJoined(args).map((arg) => (/^-(inf(inity)?$|\.?\d)/i.test(arg) ? ` ${arg}` : arg)),
      { from: 'user' },
    );
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    if ((error as { code?: string }).code === 'EPIPE') return 0;
    say((error as Error).message);
    return 1;
  }
}
