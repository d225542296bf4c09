import { type Command, InvalidArgumentError, Option } from 'commander';
import { nameOf, readText } from '../input/decode.js';
import { print, printJson, printLines } from '../output.js';
import { ranges } from '../streams.js';
import { runPython } from './interpreter.js';
import { type NumpyApi, probes } from './probes.js';
import { readReport, scriptOf } from './script.js';
import { type Verdict, verdictOn } from './verdict.js';

interface Flags {
  python?: string;
  timeout: number;
  script?: boolean;
  from?: string;
  json?: boolean;
}

type Verdicts = readonly (readonly [NumpyApi, Verdict])[];

const APIS = ['Generator', 'RandomState'] as const;

const matchesOf = ({ streams, differences }: Verdict): readonly string[] => (differences.length > 0 ? [] : streams);

/** The release that NumPy says it is, if that is among them, and otherwise the newest. */
function chosen(numpy: string, streams: readonly string[]): string {
  const own = `numpy-${/^\d+\.\d+\.\d+/.exec(numpy)}`;
  return streams.find((id) => id.replace('+fma', '') === own) ?? streams[streams.length - 1];
}

function described(api: NumpyApi, { streams, differences }: Verdict): string[] {
  if (streams.length === 0) return [`${api}: this NumPy has none`];
  if (differences.length === 0) return [`${api}: ${ranges(streams)}`];
  return [
    `${api}: no stream matches. The nearest, ${ranges(streams)}, differs in:`,
    ...differences.map((call) => `  ${call}`),
  ];
}

function codeFor(numpy: string, verdicts: Verdicts): string[] {
  const lines = verdicts
    .filter(([, verdict]) => matchesOf(verdict).length > 0)
    .map(([api, { streams }]) => {
      const pinned = `pin('${chosen(numpy, streams)}')`;
      return api === 'Generator'
        ? `const rng = ${pinned}.defaultRng(seed);`
        : `const legacy = new (${pinned}.RandomState)(seed);`;
    });
  return lines.length > 0 ? ['', "import { pin } from '@samestream/compat';", ...lines] : [];
}

function asJson(numpy: string, verdicts: Verdicts): unknown {
  const missed = verdicts.filter(([, { differences }]) => differences.length > 0);
  return {
    numpy,
    ...Object.fromEntries(verdicts.map(([api, verdict]) => [api, matchesOf(verdict)])),
    ...(missed.length > 0 && { nearest: Object.fromEntries(missed) }),
  };
}

async function detect({ python, timeout, script, from, json }: Flags): Promise<void> {
  const calls = probes();
  if (script) return print([scriptOf(calls)]);
  const output = from === undefined ? await runPython(python, scriptOf(calls), timeout) : await readText(from);
  const report = readReport(output, from === undefined ? `what ${python ?? 'Python'} printed` : nameOf(from), calls);
  const verdicts: Verdicts = APIS.map((api) => [api, verdictOn(api, calls, report)]);
  if (json) return printJson(asJson(report.numpy, verdicts));
  return printLines([
    `NumPy ${report.numpy}`,
    ...verdicts.flatMap(([api, verdict]) => described(api, verdict)),
    ...codeFor(report.numpy, verdicts),
  ]);
}

function parseSeconds(text: string): number {
  if (/^[1-9]\d{0,4}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number of seconds.');
}

export function addDetect(program: Command): void {
  program
    .command('detect')
    .description("find the pin that gives the numbers of your own Python's NumPy")
    .option('--python <command>', 'the Python to ask (default: python3, or else python)')
    .option('--timeout <seconds>', 'how long to wait for it', parseSeconds, 20)
    .addOption(new Option('--script', 'print the probe, to run elsewhere').conflicts(['python', 'from', 'json']))
    .addOption(new Option('--from <file>', 'read what the probe printed; - is standard input').conflicts('python'))
    .option('--json', 'print the ids as JSON')
    .addHelpText(
      'after',
      `
Examples:
  samestream detect --python .venv/bin/python
  samestream detect --script | ssh cluster python3 | samestream detect --from -`,
    )
    .action(detect);
}
