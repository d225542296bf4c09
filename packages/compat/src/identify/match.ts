// Compares one reading with one call.
import { type Placed, placed, type Reading } from './reader.js';
import { type Call, matching, type Run, runsOf, type Survey, survey } from './survey.js';
import type { Match } from './types.js';

const APPROXIMATE = ['vonmises', 'vonmisesvariate', 'multivariateNormal'];

/** Values further along than this are compared only if one call reaches them. */
const MAX_POSITION = 1e7;

export function placedFor(reading: Reading, surveys: readonly Survey[]): Placed[] {
  const { shape = [] } = runsOf(surveys).find(({ error }) => !error) ?? {};
  const reach = Math.max(
    MAX_POSITION,
    shape.reduce((a, b) => a * b, 1),
  );
  return placed(reading, shape).filter(([, position]) => position < reach);
}

/** If numbers printed in full match some streams exactly, only those are listed. */
export function compare(reading: Reading, { method }: Call, surveys: readonly Survey[]): Match[] {
  const values = placedFor(reading, surveys);
  if (values.length === 0) return [];
  const slack = APPROXIMATE.includes(method) ? 1e-9 : 0;
  const equal = (run: Run): boolean => values.every(([value, at]) => value.equals(run.at(at)));
  const exact = slack === 0 && values.some(([{ full }]) => full) ? matching(surveys, equal) : [];
  // An array may have been converted after it was drawn.
  const seen = (drawn: unknown): unknown[] =>
    reading.dtype === 'float32' && typeof drawn === 'number' ? [drawn, Math.fround(drawn)] : [drawn];
  const rounds = (run: Run): boolean =>
    values.every(([value, at]) => seen(run.at(at)).some((drawn) => value.admits(drawn, slack)));
  return exact.length > 0 ? exact : matching(surveys, rounds);
}

/** The call itself, and then one call for all the values, which some methods do not draw one by one. */
function withSizes(call: Call, { shape, entries, words }: Reading): Call[] {
  const complete = entries.length === words.length;
  if ('size' in call.options || (!shape && !complete)) return [call];
  const size = shape?.reduce((a, b) => a * b, 1) ?? entries.length;
  return size > 1 && size <= MAX_POSITION ? [call, { ...call, options: { ...call.options, size } }] : [call];
}

/** The dtype that the text names comes first. `print` names none, so one that its values suggest comes last. */
function dtypesFor({ options }: Call, { dtype, entries }: Reading): (string | undefined)[] {
  if ('dtype' in options) return [undefined];
  if (dtype) return /32$/.test(dtype) && dtype !== 'float32' ? [undefined, dtype] : [dtype, undefined];
  if (entries.every(({ value }) => value.kind === 'boolean')) return ['bool', undefined];
  const digits = entries.reduce((sum, { value }) => sum + (value.kind === 'float' ? value.digits : 0), 0);
  return digits >= 6 ? [undefined, 'float32'] : [undefined];
}

/** Tries the call with what the text tells of its dtype and size. */
export function matchesOf(reading: Reading, call: Call, surveyed: (call: Call) => Survey[] = survey): Match[] {
  for (const dtype of dtypesFor(call, reading)) {
    for (const form of withSizes(dtype ? { ...call, options: { ...call.options, dtype } } : call, reading)) {
      const matches = compare(reading, form, surveyed(form));
      if (matches.length > 0) return dtype ? matches.map((match) => ({ ...match, dtype })) : matches;
    }
  }
  return [];
}
