import { type Difference, diffStreams, streams } from '@samestream/compat';
import type { Command } from 'commander';
import { printJson, printLines } from './output.js';

const IDS = streams().map(({ id }) => id);

export const LATEST = IDS.filter((id) => id.startsWith('numpy-')).slice(-1)[0];

/** Writes runs of neighbouring releases as ranges. */
export function ranges(ids: readonly string[]): string {
  const runs: string[][] = [];
  for (const id of ids) {
    const run = runs.at(-1);
    if (run && id.startsWith('numpy-') && IDS.indexOf(id) === IDS.indexOf(run[0]) + run.length) run.push(id);
    else runs.push([id]);
  }
  return runs.map((run) => (run.length === 1 ? run[0] : `${run[0]} to ${run.at(-1)}`)).join(', ');
}

export function addStreams(program: Command): void {
  program
    .command('streams')
    .description('list the streams; those on one line give the same numbers')
    .option('--json', 'print every id as JSON')
    .action(({ json }: { json?: boolean }) => {
      const groups = streams().map(({ id, sameAs }) =>
        ranges(IDS.filter((other) => other === id || sameAs.includes(other))),
      );
      return json ? printJson(streams()) : printLines([...new Set(groups)]);
    });
}

function described({
  id,
  since,
  until,
  direction,
  effect,
  methods,
  trigger,
  reason,
  pullRequest,
}: Difference): string[] {
  return [
    `${id} (${direction === 'made' ? `made in ${since}` : until ? `made in ${since}, undone in ${until}` : `undoes ${since}`})`,
    `  Reaches: ${methods.join(', ')}`,
    `  When:    ${trigger}`,
    `  Moves:   ${effect}`,
    `  Why:     ${reason}`,
    ...(pullRequest ? [`  Source:  https://github.com/numpy/numpy/pull/${pullRequest}`] : []),
    '',
  ];
}

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('explain each change between two streams')
    .argument('<from>', 'a NumPy release, or corrected-1')
    .argument('[to]', 'another', LATEST)
    .option('--json', 'print the changes as JSON')
    .addHelpText('after', '\nExample:\n  samestream diff numpy-1.19 numpy-1.21')
    .action((from: string, to: string, { json }: { json?: boolean }) => {
      const changes = diffStreams(from, to);
      if (json) return printJson(changes);
      return printLines(
        changes.length > 0 ? changes.flatMap(described).slice(0, -1) : [`${from} and ${to} give the same numbers.`],
      );
    });
}
