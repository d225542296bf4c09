// Times every row in this one process, as a real program would run them, and prints Markdown tables.
// usage: pnpm run bench [--only REGEX] [--no-peers] [--chart FILE]
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { markdownTable } from 'markdown-table';
import { type Ratio, ratioChart } from './chart.js';
import { extraMemory, GROWING } from './growth.js';
import { GROUPS, type Row } from './rows.js';
import { NumpyTimer, timeTask } from './timing.js';

const { values: flags } = parseArgs({
  options: { only: { type: 'string', default: '' }, 'no-peers': { type: 'boolean' }, chart: { type: 'string' } },
});
const wanted = (group: string, name: string): boolean => new RegExp(flags.only).test(`${group} ${name}`);
const numpy = new NumpyTimer();

/** Each round times every row of a group, so that a busy moment or a state of the heap does not fall on just one. */
const ROUNDS = 3;

interface Measured {
  name: string;
  nanoseconds: number;
  /** Each peer's time over ours. */
  ratios: Record<string, number>;
}

/** Milliseconds for each library. */
async function timeRow({ name, ours, numpy: expression, peers }: Row): Promise<Record<string, number>> {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${name}\r`);
  const taken: Record<string, number> = { ours: timeTask(ours) };
  if (expression) taken.NumPy = await numpy.time(expression);
  for (const [peer, task] of flags['no-peers'] ? [] : Object.entries(peers)) taken[peer] = timeTask(task);
  return taken;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

async function measure(rows: readonly Row[]): Promise<Measured[]> {
  const rounds = rows.map((): Record<string, number>[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, row] of rows.entries()) rounds[i].push(await timeRow(row));
  }
  return rows.map(({ name, count }, i) => {
    const typical = (library: string): number => median(rounds[i].map((taken) => taken[library]));
    const peers = Object.keys(rounds[i][0]).slice(1);
    const ratios = Object.fromEntries(peers.map((peer) => [peer, typical(peer) / typical('ours')]));
    return { name, nanoseconds: (1e6 * typical('ours')) / count, ratios };
  });
}

function print(title: string, rows: string[][]): void {
  const align = rows[0].map((_, column) => (column === 0 ? 'l' : 'r'));
  if (rows.length > 1) console.log(`\n### ${title}\n\n${markdownTable(rows, { align })}`);
}

const times = (ratio: number | undefined): string =>
  ratio === undefined ? '' : `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

console.log(`Node ${process.versions.node}, NumPy ${await numpy.version}, ${cpus()[0].model}, ${cpus().length} cores.`);
console.log('Times are ours, in nanoseconds a value. A ratio above 1 means that we are faster than that library.');

for (const [group, rows] of Object.entries(GROUPS)) {
  const results = await measure(rows.filter(({ name }) => wanted(group, name)));
  const peers = [...new Set(results.flatMap(({ ratios }) => Object.keys(ratios)))];
  print(group, [
    ['Call', 'ns', ...peers],
    ...results.map(({ name, nanoseconds, ratios }) => [
      name,
      nanoseconds.toFixed(1),
      ...peers.map((peer) => times(ratios[peer])),
    ]),
  ]);
  if (group !== 'Bulk' || results.length === 0) continue;
  const overNumpy = results.map(({ name, ratios }): Ratio => ({ name, ratio: ratios.NumPy }));
  const mean = overNumpy.reduce((product, { ratio }) => product * ratio, 1) ** (1 / overNumpy.length);
  console.log(`\nGeometric mean over NumPy: ${times(mean)}.`);
  if (flags.chart) writeFileSync(flags.chart, ratioChart(overNumpy, `Speed over NumPy ${await numpy.version}`));
}
numpy.close();

function growth(task: (size: number) => () => unknown): string {
  const [small, large] = [1e6, 1e7].map(
    (size) => median(Array.from({ length: ROUNDS }, () => timeTask(task(size)))) / size,
  );
  return times(large / small);
}

const out = new Float64Array(1e7);
print('Growth', [
  ['Call', 'Time a value at 10^7 over 10^6', 'The same into `out`', 'Memory beyond the result'],
  ...Object.entries(GROWING)
    .filter(([name]) => wanted('Growth', name))
    .map(([name, draw]) => [
      name,
      growth((size) => () => draw({ size })),
      growth((size) => () => draw({ out: out.subarray(0, size) })),
      `${extraMemory(name).toFixed(1)} MB`,
    ]),
]);
