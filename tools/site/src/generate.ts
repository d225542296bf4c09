// Writes docs/distributions.md and its pictures, from the TSDoc of the methods.
import { NdArray } from '@samestream/compat';
import { markdownTable } from 'markdown-table';
import { current, update } from 'samestream-release/generated';
import { type Distribution, drawExample, readDistributions } from './distributions.js';
import { histograms } from './histogram.js';
import { type Method, readMethods } from './methods.js';
import { picture } from './picture.js';

const PAGE = 'docs/distributions.md';
const KINDS = ['Continuous', 'Discrete', 'Vectors', 'Picks and others'] as const;

interface Entry {
  readonly method: Method;
  readonly kind: (typeof KINDS)[number];
  readonly shape?: string;
}

const methods = readMethods();
const distributions = readDistributions(methods).filter(({ summary }) => summary.startsWith('Draws'));

function shapeOf(distribution: Distribution): Omit<Entry, 'method'> {
  const { name, exampleArgs, exampleDtype } = distribution;
  const drawn = drawExample(distribution, { size: 400_000, ...(exampleDtype && { dtype: exampleDtype }) });
  const [data, width] = drawn instanceof NdArray ? [drawn.data, drawn.shape[1]] : [drawn as Float64Array, 1];
  const sample = Float64Array.from({ length: data.length / width }, (_, i) => Number(data[i * width]));
  const whole = sample.every(Number.isInteger);
  const title = width > 1 ? 'The first component in the example' : `${name}(${exampleArgs.join(', ')})`;
  const kind = width > 1 ? 'Vectors' : whole ? 'Discrete' : 'Continuous';
  return { kind, shape: picture(title, histograms([sample])[0], whole) };
}

function entryOf(method: Method): Entry {
  const distribution = distributions.find(({ name }) => name === method.name);
  return { method, ...(distribution ? shapeOf(distribution) : { kind: 'Picks and others' }) };
}

function section({ method: { api, name, summary, parameters, example }, shape }: Entry): string {
  const signature = `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`;
  const shared = methods.filter((method) => method.name === name).length > 1;
  const rows = parameters.map(({ name, about }) => [`\`${name}\``, about]);
  return [
    `### ${name}`,
    `\`${signature}\`${shared ? '' : `, on \`${api}\` only`}`,
    summary,
    shape && `![The shape of ${name}](shapes/${name}.svg)`,
    `\`\`\`js\n${example}\n\`\`\``,
    markdownTable([['Parameter', 'Meaning'], ...rows], { alignDelimiters: false }),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const entries = methods
  .filter((method, i) => methods.findIndex(({ name }) => name === method.name) === i)
  .sort((a, b) => a.name.localeCompare(b.name, 'en'))
  .map(entryOf);
const ofKind = (kind: string): Entry[] => entries.filter((entry) => entry.kind === kind);
const link = ({ method: { name } }: Entry): string => `[${name}](#${name.toLowerCase()})`;
const contents = KINDS.map((kind) => `**${kind}:** ${ofKind(kind).map(link).join(', ')}`);
const sections = KINDS.flatMap((kind) => [`## ${kind}`, ...ofKind(kind).map(section)]);

update({
  [PAGE]: `${[current(PAGE).match(/^.*<!-- generated.*?-->/s)?.[0], ...contents, ...sections].join('\n\n')}\n`,
  ...Object.fromEntries(
    entries.flatMap(({ method, shape }) => (shape ? [[`docs/shapes/${method.name}.svg`, shape]] : [])),
  ),
});
