// Times every row in this one process, as a real program would run them, and prints Markdown tables.
// usage: pnpm run bench [GROUP...] [--only REGEX] [--chart FILE]
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { setWarningHandler } from '@samestream/compat';
import { markdownTable } from 'markdown-table';
import { type Ratio, ratioChart } from './chart.js';
import { GROUPS } from './groups.js';
import { growthTable } from './growth.js';
import type { Row } from './row.js';
import { median, PythonTimer, timeTask } from './timing.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, chart: { type: 'string' } },
});
const NAMES = [...Object.keys(GROUPS), 'growth'];
if (!positionals.every((name) => NAMES.includes(name))) throw new Error(`The groups are ${NAMES.join(', ')}.`);
const chosen = positionals.length > 0 ? positionals : NAMES;

/** The two sides take this many turns each, so that a drift in the machine's speed falls on both. */
const TURNS = 5;
const TURN_SECONDS = 0.05;
/** Long enough for the compiler and the heap to settle. */
const WARM_UP_SECONDS = 0.2;

const python = new PythonTimer();
setWarningHandler(() => {});

async function measure({
  name,
  count,
  ours,
  peer,
}: Row): Promise<{ name: string; nanoseconds: number; ratio: number }> {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${name}\r`);
  const task = ours();
  const other = typeof peer === 'function' ? peer() : peer;
  const turn = async (seconds: number): Promise<number[]> => [
    timeTask(task, seconds),
    typeof other === 'function' ? timeTask(other, seconds) : await python.time(other.python, other.calls, TURN_SECONDS),
  ];
  await turn(WARM_UP_SECONDS);
  const turns: number[][] = [];
  while (turns.length < TURNS) turns.push(await turn(TURN_SECONDS));
  const nanoseconds = (1e6 * median(turns.map(([own]) => own))) / count;
  return { name, nanoseconds, ratio: median(turns.map(([own, theirs]) => theirs / own)) };
}

function print(title: string, rows: string[][]): void {
  const align = rows[0].map((_, column) => (column === 0 ? 'l' : 'r'));
  if (rows.length > 1) console.log(`\n### ${title}\n\n${markdownTable(rows, { align })}`);
}

const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
const meanOf = (rows: Ratio[]): number =>
  Math.exp(rows.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / rows.length);

console.log(`Node ${process.versions.node}, ${await python.versions}, ${cpus()[0].model}, ${cpus().length} cores.`);
console.log('Times are ours, in nanoseconds a value. A ratio above 1 means that we are faster than the peer.');

const summary = [['Group', 'Peer', 'Rows', 'Geometric mean', 'Worst row', '']];
const counted: Ratio[] = [];
for (const [key, group] of Object.entries(GROUPS).filter(([name]) => chosen.includes(name))) {
  const results = [];
  for (const row of group.rows) if (new RegExp(flags.only).test(row.name)) results.push(await measure(row));
  if (results.length === 0) continue;
  const lines = results.map(({ name, nanoseconds, ratio }) => [name, nanoseconds.toFixed(1), times(ratio)]);
  print(`${group.title} (${key})`, [['Call', 'ns', group.peer], ...lines]);
  const ratios = results.map(({ name, ratio }) => ({ group: group.title, name, ratio }));
  const worst = ratios.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  summary.push([
    group.title,
    group.peer,
    `${ratios.length}`,
    times(meanOf(ratios)),
    `\`${worst.name}\``,
    times(worst.ratio),
  ]);
  if (group.counted) counted.push(...ratios);
}
python.close();

if (chosen.includes('growth')) print('Growth', growthTable(new RegExp(flags.only)));
print('Summary', summary);
if (counted.length > 0)
  console.log(`\nGeometric mean of ${counted.length} calls over NumPy: ${times(meanOf(counted))}.`);
if (flags.chart) writeFileSync(flags.chart, ratioChart(counted, 'Speed over NumPy'));
