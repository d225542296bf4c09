// Tests every regime against its exact law, and writes a table and two charts.
// usage: pnpm run validate [--only REGEX] [--seeds 40] [--size 50000] [--out FOLDER]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { markdownTable } from 'markdown-table';
import { type Examined, fitChart, pValueChart } from './charts.js';
import { examine, type Finding, SUBJECTS, type Subject } from './examine.js';
import { complaint, MUST_REJECT } from './expectations.js';
import { readRegimes } from './regimes.js';

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    seeds: { type: 'string', default: '40' },
    size: { type: 'string', default: '50000' },
    out: { type: 'string', default: 'temp' },
  },
});
const effort = { seeds: Number(flags.seeds), size: Number(flags.size) };
const subjects = Object.keys(SUBJECTS) as Subject[];
const regimes = readRegimes().filter(({ name }) => new RegExp(flags.only).test(name));

const results = regimes.map((regime, i): Examined => {
  const findings = subjects.map((subject) => [subject, examine(subject, regime, effort)] as const);
  console.error(
    `[${i + 1}/${regimes.length}] ${regime.name}: ${findings.map(([subject, { verdict }]) => `${subject} ${verdict}`).join(', ')}`,
  );
  return { name: regime.name, findings: Object.fromEntries(findings) as Record<Subject, Finding> };
});

function cell({ verdict, warned, uniformP, pooledP }: Finding): string {
  const figures = verdict === 'throws' ? '' : ` (${uniformP.toPrecision(2)}, ${pooledP.toPrecision(2)})`;
  return `${verdict}${figures}${warned ? ', warns' : ''}`;
}

const rows = results.map(({ name, findings }, i) => [
  `\`${name}\``,
  regimes[i].test,
  ...subjects.map((subject) => cell(findings[subject])),
]);
const legend = `${effort.seeds} seeds of ${effort.size} samples. In brackets: the p-value that the seeds' p-values are uniform, and that of a G-test on all the samples.`;
const shown = results.flatMap(({ name, findings }) =>
  MUST_REJECT.filter(([, regime]) => regime === name).flatMap(([subject]) => [
    { row: `${subject}.${name}`, column: 'NumPy', finding: findings[subject] },
    { row: `${subject}.${name}`, column: 'corrected-1', finding: findings['corrected-1'] },
  ]),
);
mkdirSync(flags.out, { recursive: true });
writeFileSync(
  join(flags.out, 'results.md'),
  `${legend}\n\n${markdownTable([['Regime', 'Test', ...subjects], ...rows])}\n`,
);
writeFileSync(join(flags.out, 'p-values.svg'), pValueChart(results));
if (shown.length > 0) writeFileSync(join(flags.out, 'wrong-and-right.svg'), fitChart(shown));

const verdicts = ['passes', 'rejected', 'throws'];
const tally = (subject: Subject): string[] =>
  verdicts.map((verdict) => String(results.filter(({ findings }) => findings[subject].verdict === verdict).length));
console.log(markdownTable([['Sampler', ...verdicts], ...subjects.map((subject) => [subject, ...tally(subject)])]));
console.log(`\nThe table and the charts are in ${resolve(flags.out)}.`);
const complaints = results.flatMap(({ name, findings }) =>
  subjects.flatMap((subject) => complaint(subject, name, findings[subject]) ?? []),
);
for (const line of complaints) console.log(`Failed: ${line}.`);
process.exitCode = complaints.length > 0 || results.length === 0 ? 1 : 0;
