import { type Difference, diffStreams, streams } from '@samestream/compat';
import { versions } from '@samestream/python';
import type { Command } from 'commander';
import { printJson, printLines } from './output.js';

const PYTHONS = versions().map(({ id }) => id);

export const LATEST = streams()
  .filter(({ id }) => id.startsWith('numpy-'))
  .slice(-1)[0].id;

export function isPythonStream(id: string): boolean {
  return id.startsWith('python');
}

let order: readonly string[] | undefined;

function follows(id: string, before: string): boolean {
  order ??= [...streams({ fma: true }).map((stream) => stream.id), ...PYTHONS];
  const [kind, kindBefore] = [id, before].map((text) => text.replace(/[\d.]+/, ''));
  return kind === kindBefore && order.indexOf(id) === order.indexOf(before) + 1;
}

/** Writes runs of neighbouring releases as ranges. */
export function ranges(ids: readonly string[]): string {
  const runs: string[][] = [];
  for (const [i, id] of ids.entries()) {
    if (i === 0 || !follows(id, ids[i - 1])) runs.push([]);
    runs.at(-1)?.push(id);
  }
  return runs.map((run) => (run.length === 1 ? run[0] : `${run[0]} to ${run.at(-1)}`)).join(', ');
}

function pythonGroups(): string[] {
  const groups: string[][] = [];
  for (const { id, changes } of versions()) {
    if (changes.length > 0 || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(id);
  }
  return groups.map(ranges);
}

export function addStreams(program: Command): void {
  program
    .command('streams')
    .description('list the streams; those on one line give the same numbers')
    .option('--json', 'print every id as JSON')
    .option('--python', "those of Python's random module")
    .option('--fma', 'also those of builds that fuse multiplications and additions')
    .action(({ json, python, fma }: { json?: boolean; python?: boolean; fma?: boolean }) => {
      if (python) return json ? printJson(versions()) : printLines(pythonGroups());
      const all = streams({ fma });
      const ids = all.map(({ id }) => id);
      const groups = all.map(({ id, sameAs }) => ranges(ids.filter((other) => other === id || sameAs.includes(other))));
      return json ? printJson(all) : printLines([...new Set(groups)]);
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

function diffPythons(from: string, to: string): Difference[] {
  const [start, end] = [from, to].map((id) => PYTHONS.indexOf(id));
  if (start < 0 || end < 0) throw new Error(`a Python is compared with another of ${ranges(PYTHONS)}`);
  return versions()
    .slice(Math.min(start, end) + 1, Math.max(start, end) + 1)
    .flatMap(({ id, changes }) =>
      changes.map((change): Difference => ({ ...change, since: id, direction: start < end ? 'made' : 'undone' })),
    );
}

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('explain each change between two streams')
    .argument('<from>', 'a NumPy release, perhaps with +fma, corrected-1, or a Python such as python-3.8')
    .argument('[to]', 'another; by default, the latest')
    .option('--json', 'print the changes as JSON')
    .addHelpText('after', '\nExample:\n  samestream diff numpy-1.19 numpy-1.21')
    .action((from: string, given: string | undefined, { json }: { json?: boolean }) => {
      const to = given ?? (isPythonStream(from) ? PYTHONS[PYTHONS.length - 1] : LATEST);
      const changes = [from, to].some(isPythonStream) ? diffPythons(from, to) : diffStreams(from, to);
      if (json) return printJson(changes);
      return printLines(
        changes.length > 0 ? changes.flatMap(described).slice(0, -1) : [`${from} and ${to} give the same numbers.`],
      );
    });
}
