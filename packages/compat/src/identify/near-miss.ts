// Looks for what went wrong in a sighting that no stream gives.
import { isData } from '@samestream/runtime/internal';
import { matchesOf, placedFor } from './match.js';
import type { Placed, Reading } from './reader.js';
import { type Call, matching, type Run, runsOf, type Survey } from './survey.js';
import type { NearMiss } from './types.js';

/** How many values into the stream to look. */
const DEPTH = 10_000;
/** A finding is reported only if all the trials together would give it by chance less often than this. */
const DOUBT = 0.05;
const COMMON_SEEDS = [0, 1, 42, 123, 1234, 12345];

/** Methods that people take for each other. In the second kind of group the arguments do not carry over. */
const KIN = [
  ['integers', 'randint', 'randomIntegers', 'randrange'],
  ['normal', 'gauss', 'normalvariate'],
  ['choice', 'choices', 'sample'],
  ['shuffle', 'permutation'],
  ['lognormal', 'lognormvariate'],
  ['gamma', 'gammavariate'],
  ['beta', 'betavariate'],
  ['exponential', 'expovariate'],
];
const STANDARD_KIN = [
  ['random', 'rand', 'randomSample', 'ranf', 'uniform'],
  ['standardNormal', 'randn', 'normal', 'gauss', 'normalvariate'],
];

interface Scene {
  readonly reading: Reading;
  readonly call: Call;
  readonly surveys: readonly Survey[];
  readonly runs: readonly Run[];
  readonly values: readonly Placed[];
  readonly depth: number;
  /** Whether so many trials would hardly find these values by chance. */
  isTelling(values: readonly Placed[], trials: number): boolean;
}

/** How often a value comes up: counted in a sample if it is common, and judged by its digits if not. */
function chanceOf([value]: Placed, sample: readonly unknown[]): number {
  const hits = sample.filter((drawn) => value.admits(drawn)).length;
  const byDigits = Number(`1e${1 - value.digits}`);
  return hits > 1 ? hits / sample.length : Math.min(1 / sample.length, byDigits);
}

function inLastDigits({ reading, surveys, runs, values, isTelling }: Scene): NearMiss | undefined {
  if (
    !isTelling(
      values,
      values.slice(0, 8).reduce((tries) => 3 * tries, runs.length),
    )
  )
    return undefined;
  const slack = reading.dtype === 'float32' ? 1e-6 : 1e-12;
  const matches = matching(surveys, (run) => values.every(([value, at]) => value.isNear(run.at(at), slack)));
  const cause = values.some(([{ full }]) => full)
    ? 'bits, which another math library or compiler can move'
    : 'digit, as if cut off and not rounded';
  return { kind: 'last digits', message: `The values are equal but for the last ${cause}`, matches };
}

function* otherCalls(call: Call): Iterable<[difference: string, call: Call]> {
  const { method, options, seed } = call;
  const named = (name: string): string => `the method ${name.replace(/[A-Z]/g, (first) => `_${first.toLowerCase()}`)}`;
  const kinOf = (groups: string[][]): string[] => groups.find((group) => group.includes(method)) ?? [];
  const withOption = (name: string, value: unknown): [string, Call] => [
    `${name} = ${value}`,
    { ...call, options: { ...options, [name]: value } },
  ];
  if (call.bitGenerator) yield ['another bit generator', { ...call, bitGenerator: undefined }];
  for (const name of kinOf(KIN)) if (name !== method) yield [named(name), { ...call, method: name }];
  for (const name of kinOf(STANDARD_KIN))
    yield [`${named(name)} and no parameters`, { ...call, method: name, parameters: [] }];
  if (method === 'choice') yield withOption('replace', options.replace === false);
  if (method === 'integers') yield withOption('endpoint', !options.endpoint);
  if (method === 'standardExponential') yield withOption('method', options.method === 'inv' ? 'zig' : 'inv');
  if (method === 'integers' || method === 'randint')
    for (const dtype of ['int64', 'int16', 'uint16', 'int8', 'uint8']) yield withOption('dtype', dtype);
  for (const other of COMMON_SEEDS) if (other !== seed) yield [`the seed ${other}`, { ...call, seed: other }];
}

function inOtherCall({ reading, call, runs, values, isTelling }: Scene): NearMiss | undefined {
  let trials = 0;
  for (const [difference, other] of otherCalls(call)) {
    // Runs of one bit generator mostly agree, so they are not that many trials.
    trials += Math.min(runs.length, 12);
    if (!isTelling(values, trials)) break;
    const matches = matchesOf(reading, other);
    if (matches.length > 0) return { kind: 'call', message: `These values come with ${difference}`, matches };
  }
  return undefined;
}

function furtherAlong({ surveys, runs, values, depth, isTelling }: Scene): NearMiss | undefined {
  const head = values.filter(([, at], i) => at === i);
  for (let skip = 1; head.length > 0 && skip <= depth && isTelling(head, skip * Math.min(runs.length, 12)); skip++) {
    const fits = (run: Run): boolean => head.every(([value, at]) => value.admits(run.at(skip + at)));
    if (!runs.some(fits)) continue;
    const message = `These values come further along the stream, after ${skip} ${skip > 1 ? 'others' : 'other'}`;
    return { kind: 'position', message, matches: matching(surveys, fits) };
  }
  return undefined;
}

/** A table is often filled one column at a time. */
function inFirstColumn({ reading, surveys, runs, isTelling }: Scene): NearMiss | undefined {
  const column = reading.entries
    .filter(({ place }) => place.length === 2 && place[0] >= 0 && place[1] === 0)
    .map(({ value, place }): Placed => [value, place[0]]);
  if (column.length < 2 || !isTelling(column, runs.length)) return undefined;
  const matches = matching(surveys, (run) => column.every(([value, at]) => value.admits(run.at(at))));
  return { kind: 'some values', message: 'The first column matches, so the columns were drawn one by one', matches };
}

function inPart({ surveys, runs, values: all, isTelling }: Scene): NearMiss | undefined {
  const values = all.slice(0, 100);
  const agreeing = (run: Run): Placed[] => values.filter(([value, at]) => value.admits(run.at(at)));
  const best = runs.reduce((a, b) => (agreeing(b).length > agreeing(a).length ? b : a));
  const agreed = new Set(agreeing(best));
  const odd = values.find((value) => !agreed.has(value));
  // Any of the values could have been the ones to agree.
  const choices = [...agreed].reduce((ways, _, i) => (ways * (values.length - i)) / (i + 1), 1);
  if (!odd || agreed.size === 0 || !isTelling([...agreed], runs.length * choices)) return undefined;
  const [{ text }, at] = odd;
  const message = `Of the first ${values.length} values, ${agreed.size} match; value ${at + 1} should be ${best.at(at)}, not ${text}`;
  const alike = (run: Run): boolean => agreeing(run).length === agreed.size && Object.is(run.at(at), best.at(at));
  return { kind: 'some values', message, matches: matching(surveys, alike) };
}

export function nearMissOf(reading: Reading, call: Call, surveys: readonly Survey[]): NearMiss | undefined {
  const runs = runsOf(surveys).filter(({ error }) => !error);
  // A call may cost a pass over its arrays.
  const cost = [...call.parameters, ...Object.values(call.options)].reduce(
    (sum: number, value) => sum + (isData(value) ? value.length : 0),
    1,
  );
  const depth = Math.min(DEPTH, Math.ceil((20 * DEPTH) / cost));
  const sample = Array.from({ length: Math.min(depth, 1000) }, (_, i) => runs[0].at(i));
  const chances = new Map<Placed[0], number>();
  const isTelling = (values: readonly Placed[], trials: number): boolean => {
    let chance = trials;
    for (const value of values) {
      if (!chances.has(value[0])) chances.set(value[0], chanceOf(value, sample));
      chance *= chances.get(value[0]) ?? 1;
      if (chance < DOUBT) return true;
    }
    return false;
  };
  const scene = { reading, call, surveys, runs, values: placedFor(reading, surveys), depth, isTelling };
  for (const look of [inLastDigits, inOtherCall, furtherAlong, inFirstColumn, inPart]) {
    const found = look(scene);
    if (found?.matches.length) return found;
  }
  return undefined;
}
