// Writes the page of versions from the list of changes.
import { type Difference, diffStreams, streams } from '@samestream/compat';
import { markdownTable } from 'markdown-table';

function table(rows: string[][]): string {
  return markdownTable(rows, { alignDelimiters: false });
}

function link({ id, direction }: Difference): string {
  return `${direction === 'undone' ? 'undoes ' : ''}\`${id}\``;
}

function reach({ methods }: Difference): string {
  const owners = [...new Set(methods.map((method) => method.split('.')[0]))];
  const own = (owner: string): string[] =>
    methods.filter((method) => method.startsWith(`${owner}.`)).map((method) => method.split('.')[1]);
  return owners.map((owner) => `${owner}: ${own(owner).join(', ')}`).join('. ');
}

/** The text for each pair of markers in docs/streams.md. */
export function streamTables(): Record<string, string> {
  const all = streams();
  const firsts = all.filter(({ sameAs }, i) => !sameAs.includes(all[i - 1]?.id));
  const steps = firsts.map(({ id }, i) => diffStreams(firsts[Math.max(0, i - 1)].id, id));
  const versions = firsts.map(({ id, sameAs }, i) => [
    [id, ...sameAs.slice(-1)].map((end) => `\`${end}\``).join(' to '),
    steps[i].map(link).join(', '),
  ]);
  const { id: fused } = streams({ fma: true })[all.length];
  const changes = [...steps.flat(), ...diffStreams(fused.replace('+fma', ''), fused)]
    .filter(({ direction }) => direction === 'made')
    .map((change) => {
      const source = change.pullRequest
        ? ` ([${change.pullRequest}](https://github.com/numpy/numpy/pull/${change.pullRequest}))`
        : '';
      return [`\`${change.id}\`${source}`, reach(change), change.trigger, change.effect, change.reason];
    });
  return {
    versions: table([['Streams with the same numbers', 'Changes from the row above'], ...versions]),
    changes: table([['Change', 'Reaches', 'When', 'Moves', 'Why'], ...changes]),
  };
}
